package dev.beantck.cli.internal.targets;

import dev.beantck.fixtures.internal.text.InputException;
import eu.maveniverse.maven.mima.context.Context;
import eu.maveniverse.maven.mima.context.ContextOverrides;
import eu.maveniverse.maven.mima.context.Runtimes;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.settings.building.DefaultSettingsBuilderFactory;
import org.apache.maven.settings.building.DefaultSettingsBuildingRequest;
import org.apache.maven.settings.building.SettingsBuildingException;
import org.apache.maven.settings.building.SettingsBuildingRequest;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.resolution.VersionRangeRequest;
import org.eclipse.aether.resolution.VersionRangeResult;
import org.eclipse.aether.transfer.ArtifactNotFoundException;
import org.eclipse.aether.transfer.ArtifactTransferException;
import org.eclipse.aether.util.artifact.JavaScopes;
import org.eclipse.aether.util.filter.DependencyFilterUtils;
import org.eclipse.aether.util.repository.SimpleArtifactDescriptorPolicy;
import org.eclipse.aether.util.repository.SimpleResolutionErrorPolicy;

/** The repositories that the user's Maven would ask, with its mirrors, proxies and credentials. */
final class Repository implements AutoCloseable {
    private final Context context;
    private final DefaultRepositorySystemSession session;

    Repository(MavenSettings settings) {
        ContextOverrides.Builder overrides =
                ContextOverrides.create().withUserSettings(true).withUserSettingsXmlOverride(settings.user());
        settings.global().ifPresent(overrides::withGlobalSettingsXmlOverride);
        Optional.ofNullable(System.getProperty("maven.repo.local"))
                .ifPresent(folder ->
                        overrides.withLocalRepositoryOverride(Path.of(folder).toAbsolutePath()));
        try {
            overrides.offline(settings.offline() || sayOffline(settings));
            context = Runtimes.INSTANCE.getRuntime().create(overrides.build());
        } catch (SettingsBuildingException | RuntimeException e) {
            throw new InputException(
                    "cannot use the Maven settings: " + rootOf(e).getMessage());
        }
        session = new DefaultRepositorySystemSession(context.repositorySystemSession());
        // Without its POM a jar would come without its dependencies.
        session.setArtifactDescriptorPolicy(new SimpleArtifactDescriptorPolicy(false, false));
        session.setResolutionErrorPolicy(new SimpleResolutionErrorPolicy(false, false));
    }

    /** The given artifacts and all that they need at run time. */
    List<Path> resolve(List<String> coordinates) {
        CollectRequest collect = new CollectRequest().setRepositories(context.remoteRepositories());
        coordinates.forEach(
                each -> collect.addDependency(new Dependency(new DefaultArtifact(each), JavaScopes.COMPILE)));
        DependencyRequest request =
                new DependencyRequest(collect, DependencyFilterUtils.classpathFilter(JavaScopes.RUNTIME));
        try {
            return context.repositorySystem().resolveDependencies(session, request).getArtifactResults().stream()
                    .map(result -> result.getArtifact().getFile().toPath())
                    .toList();
        } catch (RepositoryException e) {
            throw new InputException(reason(e));
        }
    }

    /** The versions of {@code group:artifact} that the repositories' metadata lists; offline, also those on disk. */
    List<String> versionsOf(String artifact) {

        try {
            VersionRangeResult result = context.repositorySystem()
                    .resolveVersionRange(
                            session,
                            new VersionRangeRequest(
                                    new DefaultArtifact(artifact + ":[0,)"), context.remoteRepositories(), null));
            if (result.getVersions().isEmpty() && !session.isOffline()) {
                throw new InputException(
                        "cannot list the releases: your Maven repositories give no metadata for " + artifact);
            }
            List<String> onDisk = session.isOffline() ? versionsOnDisk(artifact) : List.of();
            return Stream.concat(result.getVersions().stream().map(Object::toString), onDisk.stream())
                    .toList();
        } catch (RepositoryException e) {
            throw new InputException("cannot list the releases: " + reason(e));
        }
    }

    @Override
    public void close() {
        context.close();
    }

    /** MIMA takes everything else from the settings, but not this. */
    private static boolean sayOffline(MavenSettings settings) throws SettingsBuildingException {
        SettingsBuildingRequest request = new DefaultSettingsBuildingRequest()
                .setUserSettingsFile(settings.user().toFile())
                .setSystemProperties(System.getProperties());
        settings.global().ifPresent(file -> request.setGlobalSettingsFile(file.toFile()));
        return new DefaultSettingsBuilderFactory()
                .newInstance()
                .build(request)
                .getEffectiveSettings()
                .isOffline();
    }

    private List<String> versionsOnDisk(String artifact) {
        String[] names = new File(session.getLocalRepository().getBasedir(), artifact.replaceAll("[.:]", "/")).list();
        return names == null ? List.of() : List.of(names);
    }

    private String reason(RepositoryException failure) {
        Throwable root = rootOf(failure);
        if (root instanceof ArtifactNotFoundException missing && missing.getArtifact() != null) {
            var artifact = missing.getArtifact();
            return artifact.getGroupId() + ":" + artifact.getArtifactId() + ":" + artifact.getVersion()
                    + " is in none of your Maven repositories";
        }
        if (session.isOffline()) {
            return "it is not in the local Maven repository, or not all of it, and the kit is offline";
        }
        for (Throwable link = failure; link != null; link = link.getCause()) {
            if (link instanceof ArtifactTransferException) {
                return String.valueOf(link.getMessage());
            }
        }
        return String.valueOf(root.getMessage());
    }

    private static Throwable rootOf(Throwable failure) {
        return failure.getCause() == null ? failure : rootOf(failure.getCause());
    }
}
