package org.troupe.scenarios.internal.config;

import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigIncludeContext;
import com.typesafe.config.ConfigIncluder;
import com.typesafe.config.ConfigIncluderClasspath;
import com.typesafe.config.ConfigIncluderFile;
import com.typesafe.config.ConfigIncluderURL;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigResolveOptions;
import com.typesafe.config.ConfigSyntax;
import java.io.File;
import java.net.URL;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.troupe.scenarios.BadInputException;
import org.troupe.scenarios.internal.text.TextFiles;

/** Parses HOCON within limits. It reads local files only, and never the environment. */
public final class HoconReader {
  private static final int MOST_INCLUDES = 32;
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[=:]\\s*\\d+,\\d");
  private static final Pattern BARE_COLON = Pattern.compile("=\\s*\\w+:");

  private static final Pattern RESERVED =
      Pattern.compile("Reserved character '.' is not allowed outside quotes");
  private static final Pattern MAP =
      Pattern.compile("(?m)^(<graphml|\\[nodes]|graph \\[|Topology: \\(|router$)");

  private final HoconLimits limits = new HoconLimits();
  private int includes;

  private HoconReader() {}

  /** A scenario file's text, however it was saved. */
  public static String textOf(Path file) {
    // UTF-32 takes four bytes for a character.
    if (file.toFile().length() > 4L * HoconLimits.MOST_CHARACTERS + 4) {
      throw HoconLimits.tooLarge(file.toString());
    }
    return TextFiles.readString(file);
  }

  /** Parses and resolves text. Includes are relative to {@code folder}; null refuses them. */
  public static ConfigObject parse(String text, String description, @Nullable Path folder) {
    HoconReader reader = new HoconReader();
    try {
      ConfigObject root = reader.unresolved(text, description, folder, ConfigSyntax.CONF);
      if (!reader.limits.hasSubstitutions()) {
        return root;
      }
      reader.limits.checkExpansion(root, description);
      return root.toConfig().resolve(ConfigResolveOptions.noSystem()).root();
    } catch (ConfigException e) {
      throw explain(e, description, "");
    } catch (StackOverflowError e) {
      // Within the limits, only substitutions that chase each other recurse this far.
      throw new BadInputException(description + ": its substitutions are nested too deeply");
    }
  }

  /** Parses one object of strict JSON, which has no includes or substitutions. */
  public static ConfigObject parseJson(String text, String description) {
    return new HoconReader().unresolved(text, description, null, ConfigSyntax.JSON);
  }

  private ConfigObject unresolved(
      String text, String description, @Nullable Path folder, ConfigSyntax syntax) {
    limits.scan(text, description);
    ConfigParseOptions options =
        ConfigParseOptions.defaults()
            .setSyntax(syntax)
            .setOriginDescription(description)
            .setIncluder(new Includer(description, folder));
    try {
      return ConfigFactory.parseString(text, options).root();
    } catch (ConfigException e) {
      throw explain(e, description, text);
    }
  }

  private static BadInputException explain(ConfigException e, String description, String text) {
    String cause = String.valueOf(e.getMessage());
    if (e.origin() == null) {
      return new BadInputException(description + ": " + brief(cause));
    }
    if (MAP.matcher(text).find()) {
      return new BadInputException(
          description + ": this is a map, not a scenario; name it with the key topology.file");
    }
    String start = e.origin().description() + ": ";
    cause = brief(cause.startsWith(start) ? cause.substring(start.length()) : cause);
    String line =
        text.lines().skip(Math.max(0, e.origin().lineNumber() - 1)).findFirst().orElse("");
    boolean undefined = cause.startsWith("Could not resolve substitution");
    String hint = undefined ? "; environment variables are not read, so use --set" : hint(line);
    return new BadInputException(ValueOrigins.of(e.origin()) + ": " + cause + hint);
  }

  /** Drops the library's advice, which is about other kinds of file. */
  private static String brief(String cause) {
    Matcher reserved = RESERVED.matcher(cause);
    if (reserved.find()) {
      return reserved.group();
    }
    int advice = cause.indexOf(" (if you intended");
    String kept = advice < 0 ? cause : cause.substring(0, advice);
    return kept.length() > 300 ? kept.substring(0, 300) + "..." : kept;
  }

  private static String hint(String line) {
    if (DECIMAL_COMMA.matcher(line).find()) {
      return "; write numbers with a decimal point and no commas";
    }
    if (line.contains("“") || line.contains("”")) {
      return "; use straight double quotes, not curly ones";
    }
    if (line.contains("\\")) {
      return "; write paths with / or with \\\\, in double quotes";
    }
    return BARE_COLON.matcher(line).find() ? "; put a value with a colon in double quotes" : "";
  }

  /** Takes over every kind of include, so that none reaches the library's own loaders. */
  private final class Includer
      implements ConfigIncluder, ConfigIncluderFile, ConfigIncluderURL, ConfigIncluderClasspath {
    private final String description;
    private final @Nullable Path folder;

    Includer(String description, @Nullable Path folder) {
      this.description = description;
      this.folder = folder;
    }

    @Override
    public ConfigIncluder withFallback(ConfigIncluder fallback) {
      return this;
    }

    @Override
    public ConfigObject include(ConfigIncludeContext context, String name) {
      if (folder == null) {
        throw refuse(name, "only a scenario file may include another");
      }
      if (name.contains("://")) {
        throw notLocal(name);
      }
      if (++includes > MOST_INCLUDES) {
        throw refuse(name, "more than " + MOST_INCLUDES + " includes; does a file include itself?");
      }
      Path file = locate(folder, name);
      return unresolved(textOf(file), name, file.getParent(), ConfigSyntax.CONF);
    }

    @Override
    public ConfigObject includeFile(ConfigIncludeContext context, File file) {
      return include(context, file.getPath());
    }

    @Override
    public ConfigObject includeURL(ConfigIncludeContext context, URL url) {
      throw notLocal(url.toString());
    }

    @Override
    public ConfigObject includeResources(ConfigIncludeContext context, String name) {
      throw notLocal(name);
    }

    private Path locate(Path beside, String name) {
      try {
        for (String ending : new String[] {"", ".conf", ".json"}) {
          Path file = beside.resolve(name + ending).toAbsolutePath();
          if (file.toFile().isFile()) {
            return file;
          }
        }
        throw refuse(name, "there is no file " + beside.resolve(name).toAbsolutePath());
      } catch (InvalidPathException e) {
        throw refuse(name, e.getReason());
      }
    }

    private BadInputException notLocal(String name) {
      return refuse(name, "only local files can be included");
    }

    private BadInputException refuse(String name, String cause) {
      return new BadInputException(
          description + ": cannot include \"" + Value.shorten(name) + "\": " + cause);
    }
  }
}
