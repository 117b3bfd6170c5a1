package dev.beantck.app.internal.recording;

import java.util.List;
import java.util.Map;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.BeanPostProcessor;

/**
 * All that one context did while it started, framework beans included. Nothing that happens later changes it.
 *
 * @param products what each {@code FactoryBean} produced, if it was asked to
 * @param addedFactoryProcessors those that were added through the API, and so are not beans
 */
public record Recording(
        FinalDefinitions definitions,
        List<Life> lives,
        List<Event> events,
        Map<String, Object> products,
        List<BeanFactoryPostProcessor> addedFactoryProcessors,
        List<FactoryCall> factoryCalls,
        List<BeanPostProcessor> chain,
        Shutdown shutdown) {}
