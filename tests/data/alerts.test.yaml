# For `promtool test rules`. Each cause begins in the tenth minute.
rule_files: [../../deploy/alerts.yaml]
tests:
  - interval: 1m
    input_series:
      - { series: 'up{job="glassgrid", instance="a"}', values: 1x9 0x20 }
      - { series: 'up{job="glassgrid", instance="b"}', values: 0x30 }
    alert_rule_test:
      - { alertname: GlassGridNoSilo, eval_time: 11m }
      - alertname: GlassGridNoSilo
        eval_time: 13m
        exp_alerts:
          - exp_labels: { severity: critical }
            exp_annotations:
              summary: No silo answers, so no run or schedule goes on.

  - interval: 1m
    input_series:
      - { series: 'up{job="glassgrid", instance="a"}', values: 1x9 0x20 }
      - { series: 'up{job="glassgrid", instance="b"}', values: 1x30 }
    alert_rule_test:
      - { alertname: GlassGridSiloDown, eval_time: 14m }
      - alertname: GlassGridSiloDown
        eval_time: 16m
        exp_alerts:
          - exp_labels: { severity: warning, job: glassgrid, instance: a }
            exp_annotations:
              summary: Silo a does not answer.

  - interval: 1m
    input_series:
      - { series: 'glassgrid_silo_ready{instance="a"}', values: 1x9 0x20 }
    alert_rule_test:
      - { alertname: GlassGridSiloNotReady, eval_time: 11m }
      - alertname: GlassGridSiloNotReady
        eval_time: 13m
        exp_alerts:
          - exp_labels: { severity: critical, instance: a }
            exp_annotations:
              summary: Silo a lacks Redis, its results folder or its membership. /health/ready says which.

  - interval: 1m
    input_series:
      - { series: 'glassgrid_troubles{instance="a", cause="run_stalled"}', values: 0x9 1x20 }
      - { series: 'glassgrid_troubles{instance="b", cause="run_stalled"}', values: 0x9 1x20 }
    alert_rule_test:
      - { alertname: GlassGridRunStalled, eval_time: 14m }
      - alertname: GlassGridRunStalled
        eval_time: 16m
        exp_alerts:
          - exp_labels: { severity: critical }
            exp_annotations:
              summary: A run is stalled. `glassgrid status --check` says why.

  - interval: 1m
    input_series:
      - { series: 'glassgrid_runs_total{outcome="failed"}', values: 0x9 1x20 }
      - { series: 'glassgrid_runs_total{outcome="done"}', values: 0+1x30 }
    alert_rule_test:
      - { alertname: GlassGridRunFailed, eval_time: 9m }
      - alertname: GlassGridRunFailed
        eval_time: 11m
        exp_alerts:
          - exp_labels: { severity: warning }
            exp_annotations:
              summary: A run has failed within the last hour. `glassgrid status` says why.

  - interval: 1m
    input_series:
      - { series: 'glassgrid_schedule_failed{instance="a", schedule="s"}', values: 0x9 1x20 }
      - { series: 'glassgrid_schedule_failed{instance="b", schedule="s"}', values: 0x9 1x20 }
    alert_rule_test:
      - { alertname: GlassGridScheduleFailed, eval_time: 9m }
      - alertname: GlassGridScheduleFailed
        eval_time: 11m
        exp_alerts:
          - exp_labels: { severity: critical, schedule: s }
            exp_annotations:
              summary: The last run of schedule s failed.

  - interval: 1m
    input_series:
      - { series: 'glassgrid_schedule_next_due_seconds{schedule="s"}', values: 600x30 }
    alert_rule_test:
      - { alertname: GlassGridScheduleOverdue, eval_time: 15m }
      - alertname: GlassGridScheduleOverdue
        eval_time: 16m
        exp_alerts:
          - exp_labels: { severity: critical, schedule: s }
            exp_annotations:
              summary: Schedule s has not started a run that was due over five minutes ago.

  - interval: 1m
    input_series:
      - { series: 'glassgrid_troubles{cause="schedule_fault"}', values: 0x9 1x20 }
    alert_rule_test:
      - { alertname: GlassGridScheduleFault, eval_time: 14m }
      - alertname: GlassGridScheduleFault
        eval_time: 16m
        exp_alerts:
          - exp_labels: { severity: warning }
            exp_annotations:
              summary: A schedule cannot start its runs, or cannot be kept in the results folder. `glassgrid status --check` says why.

  - interval: 1m
    input_series:
      - { series: 'glassgrid_troubles{cause="certificate"}', values: 0x9 1x20 }
    alert_rule_test:
      - { alertname: GlassGridCertificateExpiring, eval_time: 9m }
      - alertname: GlassGridCertificateExpiring
        eval_time: 11m
        exp_alerts:
          - exp_labels: { severity: warning }
            exp_annotations:
              summary: A silo's certificate, or its authority's, expires within two weeks.
