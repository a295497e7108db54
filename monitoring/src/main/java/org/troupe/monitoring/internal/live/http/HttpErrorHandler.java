package org.troupe.monitoring.internal.live.http;

import java.util.concurrent.TimeoutException;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;

/** Answers what Jetty itself refuses in the same form as the routes do, with no stack trace. */
final class HttpErrorHandler implements Request.Handler {
  @Override
  public boolean handle(Request request, Response response, Callback done) {
    reply(request, response.getStatus()).send(response, done);
    return true;
  }

  private static HttpReply reply(Request request, int status) {
    if (status == HttpStatus.PAYLOAD_TOO_LARGE_413) {
      return HttpReply.error(status, "a body may hold at most " + HttpRoutes.BODY_LIMIT + " bytes");
    }
    if (request.getAttribute(ErrorHandler.ERROR_EXCEPTION) instanceof TimeoutException) {
      return HttpReply.error(HttpStatus.REQUEST_TIMEOUT_408, "the body did not arrive in time");
    }
    return HttpReply.error(
        status, String.valueOf(request.getAttribute(ErrorHandler.ERROR_MESSAGE)));
  }
}
