# Takes the silos' traces, metrics and logs, and prints them. Put your own back end among the exporters.
receivers:
  otlp:
    protocols:
      grpc:
        endpoint: 0.0.0.0:4317
      http:
        endpoint: 0.0.0.0:4318

processors:
  batch:

exporters:
  debug:

service:
  pipelines:
    traces: &pipeline
      receivers: [otlp]
      processors: [batch]
      exporters: [debug]
    metrics: *pipeline
    logs: *pipeline
