package dev.beantck.adapters.spring.internal;

import dev.beantck.core.Container;
import dev.beantck.core.Setup;
import java.util.Map;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.logging.LoggingApplicationListener;
import org.springframework.boot.test.context.SpringBootContextLoader;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.test.context.MergedContextConfiguration;

/** Lets the loader behind {@code @SpringBootTest} set a context up, and takes it over where Boot would refresh it. */
public final class BootContexts extends SpringBootContextLoader {

    /** Boot wants a source, and this one defines nothing. */
    static final class Application {}

    public static Container create(Setup setup) throws Exception {
        WarningHandler.listen(logger -> {});
        BootContexts loader = new BootContexts();
        Class<?>[] sources = {Application.class};
        var context =
                loader.loadContext(new MergedContextConfiguration(Application.class, null, sources, null, loader));
        WarningHandler.listen(setup::warning);
        return SpringContainers.filled((ConfigurableApplicationContext) context, setup);
    }

    @Override
    protected SpringApplication getSpringApplication() {
        SpringApplication application = new SpringApplication() {
            @Override
            protected void refresh(ConfigurableApplicationContext context) {
                throw new AbandonedRunException(context);
            }
        };
        application.setBannerMode(Banner.Mode.OFF);
        application.setLogStartupInfo(false);
        application.setRegisterShutdownHook(false);
        // Neither may the files of whoever runs the kit change Boot's defaults, nor Boot their logging.
        application.setDefaultProperties(
                Map.of("spring.config.location", "optional:classpath:/beantck/no-configuration/"));
        application.setListeners(application.getListeners().stream()
                .filter(listener -> !(listener instanceof LoggingApplicationListener))
                .toList());
        return application;
    }
}
