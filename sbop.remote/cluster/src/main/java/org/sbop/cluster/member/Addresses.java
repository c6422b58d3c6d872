package org.sbop.cluster.member;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import org.sbop.api.model.BadInputException;

/** Reads and shows the addresses of members. */
public final class Addresses {
    public static final int COORDINATOR_PORT = 5701;
    public static final int ANY_PORT = 0;
    private static final int LAST_PORT = 65_535;

    private Addresses() {}

    /** One host and one port: a range or a wildcard would have Hazelcast try many. */
    public static InetSocketAddress parse(String text, int usualPort) {
        URI uri = authority(text);
        if (uri.getPort() == 0 || uri.getPort() > LAST_PORT) {
            throw new BadInputException(
                    "", "The address '" + text + "' has the port " + uri.getPort() + ".", "Give one from 1 to 65535.");
        }
        try {
            InetAddress host = InetAddress.getByName(uri.getHost());
            if (host.isAnyLocalAddress() || host.isMulticastAddress()) {
                throw new BadInputException(
                        "",
                        "The address '" + text + "' is not that of one machine.",
                        "Give the address that the machine has on the cluster's network.");
            }
            // Without its name, so that all members know each other by the same numbers.
            return new InetSocketAddress(
                    InetAddress.getByAddress(host.getAddress()), uri.getPort() < 0 ? usualPort : uri.getPort());
        } catch (UnknownHostException e) {
            throw new BadInputException(
                    "", "The host '" + uri.getHost() + "' is not known.", "Check its name, or give its IP address.");
        }
    }

    private static URI authority(String text) {
        try {
            URI uri = new URI("sbop://" + text);
            if (uri.getHost() != null && uri.getUserInfo() == null && text.equals(uri.getRawAuthority())) {
                return uri;
            }
        } catch (URISyntaxException e) {
            throw malformed(text);
        }
        throw malformed(text);
    }

    private static BadInputException malformed(String text) {
        return new BadInputException(
                "", "'" + text + "' is not an address.", "Write HOST or HOST:PORT, such as 127.0.0.1:5701.");
    }

    public static String show(InetSocketAddress address) {
        String host = address.getAddress().getHostAddress();
        return (host.contains(":") ? "[" + host + "]" : host) + ":" + address.getPort();
    }

    /** Says at once, and in plain words, what Hazelcast would find out slowly. */
    public static void requireFree(InetSocketAddress address) {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(address);
        } catch (IOException e) {
            throw new BadInputException(
                    "",
                    "SBOP cannot listen on " + show(address) + ": " + e.getMessage() + ".",
                    "Give an address of this machine, with a port that no other run or program uses.");
        }
    }
}
