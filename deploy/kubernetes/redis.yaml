# Needs the secret glassgrid-redis, with the key "password" and a value of letters and digits.
apiVersion: v1
kind: Service
metadata:
  name: glassgrid-redis
spec:
  selector:
    app: glassgrid-redis
  ports:
    - port: 6379
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: glassgrid-redis
spec:
  serviceName: glassgrid-redis
  replicas: 1
  selector:
    matchLabels:
      app: glassgrid-redis
  template:
    metadata:
      labels:
        app: glassgrid-redis
    spec:
      automountServiceAccountToken: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 999
        fsGroup: 999
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: redis
          image: redis:7.4
          command:
            - sh
            - -c
            - |
              exec redis-server --appendonly yes --appendfsync always - <<END
              requirepass "$REDISCLI_AUTH"
              END
          env:
            - name: REDISCLI_AUTH
              valueFrom:
                secretKeyRef:
                  name: glassgrid-redis
                  key: password
          ports:
            - containerPort: 6379
          readinessProbe:
            exec:
              command: [sh, -c, redis-cli ping | grep -q PONG]
          resources:
            requests:
              cpu: 100m
              memory: 128Mi
          securityContext:
            allowPrivilegeEscalation: false
            capabilities:
              drop: [ALL]
          volumeMounts:
            - name: data
              mountPath: /data
  volumeClaimTemplates:
    - metadata:
        name: data
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests:
            storage: 1Gi
