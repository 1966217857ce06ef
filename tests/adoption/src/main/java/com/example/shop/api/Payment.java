package com.example.shop.api;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;

@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "method")
@JsonSubTypes({
  @JsonSubTypes.Type(value = CardPayment.class, name = "card"),
  @JsonSubTypes.Type(
      value = BankTransfer.class,
      names = {"transfer", "sepa"}),
  @JsonSubTypes.Type(Invoice.class)
})
public sealed interface Payment permits CardPayment, BankTransfer, Invoice {}
