services:
  shipping:
    build: .
    env_file: .env
    ports:
      - '127.0.0.1:3000:3000'
