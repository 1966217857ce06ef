package com.example.shop.api;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;

@JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
@JsonSubTypes({@JsonSubTypes.Type(Courier.class), @JsonSubTypes.Type(Pickup.class)})
public sealed interface Delivery permits Courier, Pickup {}
