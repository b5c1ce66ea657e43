package dev.espalier.store;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PackerTest {
  @Test
  void anArrayFollowsItsLengthInEitherByteOrder() {
    assertThat(new Packer().ints(7).toBytes()).containsExactly(0, 0, 0, 1, 0, 0, 0, 7);
    assertThat(new Packer(LITTLE_ENDIAN).ints(7).toBytes()).containsExactly(1, 0, 0, 0, 7, 0, 0, 0);
  }

  @Test
  void whatIsPackedIsUnpackedAfterTheBufferHasGrown() {
    int[] many = IntStream.range(-2000, 2000).toArray();
    for (ByteOrder order : List.of(BIG_ENDIAN, LITTLE_ENDIAN)) {
      Packer out = new Packer(order).text("é").ints(many).ints(1, 2).number(-3);
      Unpacker in = new Unpacker(out.doubles(0.5).texts(List.of("ß", "", "c")).toBytes(), order);

      assertThat(in.text()).isEqualTo("é");
      assertThat(in.ints()).isEqualTo(many);
      in.skipInts();
      assertThat(in.number()).isEqualTo(-3);
      assertThat(in.doubles()).containsExactly(0.5);
      assertThat(in.texts()).containsExactly("ß", "", "c");
    }
  }
}
