package com.example.shop;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.beantck.app.GuardLifecycle;
import dev.beantck.app.LifecyclePitfalls;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.context.SpringBootTest.WebEnvironment;

/** All that an application needs. The annotation compares the context with LifecycleTest.approved.txt. */
@SpringBootTest(webEnvironment = WebEnvironment.RANDOM_PORT)
@GuardLifecycle
class LifecycleTest {

    @Test
    void avoidsTheLifecyclePitfalls() {
        LifecyclePitfalls.ALL.check(new ClassFileImporter().importPackagesOf(ShopApplication.class));
    }
}
