package sudokulab.backend.worker;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;

/**
 * One end of the socket to a worker. The standard streams would not do, because a model or its
 * engine may print on them.
 */
final class Connection {
  private final SocketChannel channel;
  private final ObjectOutputStream out;
  private final ObjectInputStream in;

  Connection(SocketChannel channel) throws IOException {
    this.channel = channel;
    out = new ObjectOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel)));
    out.flush();
    in = new ObjectInputStream(new BufferedInputStream(Channels.newInputStream(channel)));
  }

  void send(Serializable message) throws IOException {
    // Otherwise both streams would remember every object for ever.
    out.reset();
    out.writeObject(message);
    out.flush();
  }

  Object receive() throws IOException {
    try {
      return in.readObject();
    } catch (ClassNotFoundException e) {
      throw new IOException(e);
    }
  }

  void close() {
    try {
      channel.close();
    } catch (IOException e) {
      // Nothing more is read or written either way.
    }
  }
}
