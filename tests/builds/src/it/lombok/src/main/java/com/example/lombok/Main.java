package com.example.lombok;

import java.util.List;

public final class Main {
  private Main() {}

  public static void main(String[] name) {
    User user = User.builder().name(name[0]).age(30).roles(List.of("")).build().withAge(17);
    for (var violation : UserValidator.INSTANCE.validate(user).violations()) {
      System.out.println(violation.field() + ": " + violation.message());
    }
  }
}
