package com.example.shop.api;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Duration;
import org.hibernate.validator.constraints.time.DurationMax;

@JsonTypeName("invoice")
public record Invoice(@DurationMax(days = 60) Duration term) implements Payment {}
