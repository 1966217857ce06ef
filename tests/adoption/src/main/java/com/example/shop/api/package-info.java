@Validated(jackson = true, nullableByDefault = true)
package com.example.shop.api;

import dev.trueshape.annotations.Validated;
