/** An application that uses poarx. It runs on the class path too. */
module org.example.consumer {
  requires dev.poarx.core;
}
