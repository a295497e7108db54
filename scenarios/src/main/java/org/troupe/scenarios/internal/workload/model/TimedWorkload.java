package org.troupe.scenarios.internal.workload.model;

import java.util.List;

/** Another workload's requests before a set time. */
public record TimedWorkload(Workload whole, long end) implements Workload {
  @Override
  public Catalog catalog() {
    return whole.catalog();
  }

  @Override
  public RequestStream open() {
    return new Cut(whole.open(), end);
  }

  @Override
  public long expectedEnd() {
    return Math.min(end, whole.expectedEnd());
  }

  @Override
  public double rate() {
    return whole.rate();
  }

  @Override
  public double alpha() {
    return whole.alpha();
  }

  @Override
  public List<String> classes() {
    return whole.classes();
  }

  @Override
  public Workload origin() {
    return whole.origin();
  }

  private record Cut(RequestStream all, long end) implements RequestStream {
    @Override
    public boolean next() {
      return all.next() && all.time() < end;
    }

    @Override
    public long time() {
      return all.time();
    }

    @Override
    public int consumer() {
      return all.consumer();
    }

    @Override
    public int name() {
      return all.name();
    }

    @Override
    public int requestClass() {
      return all.requestClass();
    }

    @Override
    public boolean measured() {
      return all.measured();
    }

    @Override
    public void close() {
      all.close();
    }
  }
}
