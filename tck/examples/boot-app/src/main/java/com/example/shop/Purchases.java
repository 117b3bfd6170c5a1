package com.example.shop;

import org.springframework.data.repository.CrudRepository;

public interface Purchases extends CrudRepository<Purchase, Long> {}
