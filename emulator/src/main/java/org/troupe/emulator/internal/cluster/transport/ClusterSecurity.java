package org.troupe.emulator.internal.cluster.transport;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.jspecify.annotations.Nullable;
import org.troupe.scenarios.BadInputException;

/** Who may join: any process of this machine, holders of a trusted certificate, or anyone. */
public final class ClusterSecurity {
  public static final String PASSWORD_VARIABLE = "TROUPE_TLS_PASSWORD";

  private record Tls(Path keyStore, String password, SSLContext context) {}

  private final @Nullable Tls tls;
  private final boolean insecure;

  private ClusterSecurity(@Nullable Tls tls, boolean insecure) {
    this.tls = tls;
    this.insecure = insecure;
  }

  /** From the options {@code --tls} and {@code --insecure}, and the key store's password. */
  public static ClusterSecurity of(
      @Nullable Path keyStore, @Nullable String password, boolean insecure) {
    if (keyStore == null) {
      return new ClusterSecurity(null, insecure);
    } else if (insecure) {
      throw new BadInputException("--tls and --insecure contradict each other; give one");
    } else if (!Files.isRegularFile(keyStore)) {
      throw new BadInputException("--tls " + keyStore + ": no such file");
    } else if (password == null) {
      throw new BadInputException(
          "--tls %s: set %s to the key store's password".formatted(keyStore, PASSWORD_VARIABLE));
    }
    return new ClusterSecurity(new Tls(keyStore, password, load(keyStore, password)), false);
  }

  /** Pekko would read the file only on a connection, and fail without a word. */
  private static SSLContext load(Path file, String password) {
    try (InputStream in = Files.newInputStream(file)) {
      KeyStore store = KeyStore.getInstance("PKCS12");
      store.load(in, password.toCharArray());
      boolean hasKey = false;
      for (String alias : Collections.list(store.aliases())) {
        hasKey |= store.entryInstanceOf(alias, KeyStore.PrivateKeyEntry.class);
      }
      if (!hasKey) {
        throw new BadInputException("--tls " + file + ": the key store holds no private key");
      }
      KeyManagerFactory keys =
          KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
      keys.init(store, password.toCharArray());
      TrustManagerFactory trust =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      trust.init(store);
      SSLContext context = SSLContext.getInstance("TLSv1.3");
      context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
      return context;
    } catch (IOException | GeneralSecurityException e) {
      throw new BadInputException(
          "--tls %s: cannot read it as a PKCS#12 key store with the password in %s: %s"
              .formatted(file, PASSWORD_VARIABLE, e.getMessage()));
    }
  }

  /** Returns the endpoint if it may be listened on or connected to. It opens no socket. */
  public Endpoint permit(Endpoint endpoint) {
    if (tls == null && !insecure && !endpoint.address().isLoopbackAddress()) {
      throw new BadInputException(
          endpoint
              + " is not a loopback address, so anyone who reaches it could join. Give --tls with"
              + " a key store (see docs/cluster.md), or --insecure on a network that you trust");
    }
    return endpoint;
  }

  public Optional<SSLContext> context() {
    return Optional.ofNullable(tls).map(Tls::context);
  }

  /** Artery's settings for listening here. */
  Map<String, String> transport(Endpoint own) {
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("canonical.hostname", permit(own).host());
    settings.put("canonical.port", Integer.toString(own.port()));
    settings.put("bind.hostname", "");
    settings.put("transport", tls == null ? "tcp" : "tls-tcp");
    if (tls != null) {
      String engine = "ssl.config-ssl-engine.";
      settings.put(engine + "key-store", tls.keyStore().toString());
      settings.put(engine + "trust-store", tls.keyStore().toString());
      settings.put(engine + "key-store-password", tls.password());
      settings.put(engine + "key-password", tls.password());
      settings.put(engine + "trust-store-password", tls.password());
      settings.put(engine + "require-mutual-authentication", "on");
    }
    return settings;
  }
}
