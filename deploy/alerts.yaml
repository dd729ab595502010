# Prometheus alert rules for a GlassGrid cluster. They expect a job named "glassgrid" that scrapes every silo's health port.
# Each silo tells of the whole cluster, so the rules take the maximum. `glassgrid status --check` gives the details.
groups:
  - name: glassgrid
    rules:
      - alert: GlassGridNoSilo
        expr: absent(up{job="glassgrid"} == 1)
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: No silo answers, so no run or schedule goes on.

      - alert: GlassGridSiloDown
        expr: up{job="glassgrid"} == 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: Silo {{ $labels.instance }} does not answer.

      - alert: GlassGridSiloNotReady
        expr: glassgrid_silo_ready == 0
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: Silo {{ $labels.instance }} lacks Redis, its results folder or its membership. /health/ready says which.

      - alert: GlassGridRunStalled
        expr: max by (job) (glassgrid_troubles{cause="run_stalled"}) > 0
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: A run is stalled. `glassgrid status --check` says why.

      - alert: GlassGridRunFailed
        expr: sum by (job) (increase(glassgrid_runs_total{outcome="failed"}[1h])) > 0
        labels: { severity: warning }
        annotations:
          summary: A run has failed within the last hour. `glassgrid status` says why.

      - alert: GlassGridScheduleFailed
        expr: max by (job, schedule) (glassgrid_schedule_failed) > 0
        labels: { severity: critical }
        annotations:
          summary: The last run of schedule {{ $labels.schedule }} failed.

      - alert: GlassGridScheduleOverdue
        expr: time() - max by (job, schedule) (glassgrid_schedule_next_due_seconds) > 300
        labels: { severity: critical }
        annotations:
          summary: Schedule {{ $labels.schedule }} has not started a run that was due over five minutes ago.

      - alert: GlassGridScheduleFault
        expr: max by (job) (glassgrid_troubles{cause="schedule_fault"}) > 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: A schedule cannot start its runs, or cannot be kept in the results folder. `glassgrid status --check` says why.

      - alert: GlassGridCertificateExpiring
        expr: max by (job) (glassgrid_troubles{cause="certificate"}) > 0
        labels: { severity: warning }
        annotations:
          summary: A silo's certificate, or its authority's, expires within two weeks.
