services:
  ir-mock:
    build: .
    # The name by which other services reach it. The certificate and connection.json both carry it.
    command: ["--hostname", "ir-mock"]
    environment:
      - IR_RETURNS_MOCK_TOKEN
    ports:
      - "127.0.0.1:4046-4048:4046-4048"
    volumes:
      - ir-mock:/mock

volumes:
  ir-mock:
