package dev.rotamaton.testing;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;

/** Passes loopback connections on to a server, so that a test can take that server away from one client. */
public final class Relay implements AutoCloseable {
    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final List<Socket> sockets = new ArrayList<>();
    private boolean cut;

    Relay(String host, int port) throws IOException {
        inBackground(() -> {
            while (!listener.isClosed()) {
                connect(listener.accept(), host, port);
            }
        });
    }

    int port() {
        return listener.getLocalPort();
    }

    public synchronized void cut() throws IOException {
        cut = true;
        for (Socket socket : sockets) {
            socket.close();
        }
        sockets.clear();
    }

    public synchronized void mend() {
        cut = false;
    }

    private synchronized void connect(Socket client, String host, int port) throws IOException {
        if (cut) {
            client.close();
            return;
        }
        Socket server = new Socket(host, port);
        sockets.addAll(List.of(client, server));
        inBackground(() -> copy(client, server));
        inBackground(() -> copy(server, client));
    }

    private static void copy(Socket from, Socket to) throws IOException {
        try (from;
                to) {
            to.setTcpNoDelay(true);
            from.getInputStream().transferTo(to.getOutputStream());
        }
    }

    private interface Traffic {
        void run() throws IOException;
    }

    private static void inBackground(Traffic traffic) {
        Thread thread = new Thread(() -> {
            try {
                traffic.run();
            } catch (IOException closed) {
                // Closing a socket is how this thread is told to end.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        listener.close();
        cut();
    }
}
