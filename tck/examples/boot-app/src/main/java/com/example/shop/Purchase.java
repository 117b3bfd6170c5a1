package com.example.shop;

import org.springframework.data.annotation.Id;

public record Purchase(@Id Long id, String item, int cents) {}
