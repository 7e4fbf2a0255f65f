package dev.rotamaton.access;

import dev.rotamaton.testing.Client;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;

/** Sends the headers that Java's client refuses to, such as {@code Host}, to a service under test. */
final class RawHttp {
    private RawHttp() {}

    /** Returns the whole answer, from its status line on. */
    static String get(Client service, String path, String... headers) throws IOException {
        String request =
                "GET " + path + " HTTP/1.1\r\nConnection: close\r\n" + String.join("\r\n", headers) + "\r\n\r\n";
        try (var socket = new Socket(InetAddress.getLoopbackAddress(), service.port())) {
            socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
