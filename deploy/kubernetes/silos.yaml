# Needs the secret glassgrid-tls, made from a silo's certificate folder, and a storage class that many nodes can write to.
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: glassgrid-results
spec:
  accessModes: [ReadWriteMany]
  resources:
    requests:
      storage: 100Gi
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: glassgrid-silo
spec:
  replicas: 4
  # Silos of different versions do not work on the same run.
  strategy:
    type: Recreate
  selector:
    matchLabels:
      app: glassgrid-silo
  template:
    metadata:
      labels:
        app: glassgrid-silo
    spec:
      automountServiceAccountToken: false
      # Or the service glassgrid-redis would fill the environment with GLASSGRID_REDIS_ variables.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        fsGroup: 1654
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: silo
          image: glassgrid:1.1.0
          args:
            - silo
            - --results=/results
            - --address=$(POD_IP)
            - --port=11111
            - --gateway-port=30000
            - --health-address=$(POD_IP)
            - --health-port=8080
          env:
            - name: POD_IP
              valueFrom:
                fieldRef:
                  fieldPath: status.podIP
            - name: GLASSGRID_REDIS
              value: glassgrid-redis:6379
            - name: GLASSGRID_REDIS_PASSWORD
              valueFrom:
                secretKeyRef:
                  name: glassgrid-redis
                  key: password
            - name: GLASSGRID_TLS
              value: /tls
          ports:
            - name: silo
              containerPort: 11111
            - name: gateway
              containerPort: 30000
            - name: health
              containerPort: 8080
          startupProbe:
            httpGet:
              path: /health/live
              port: health
            periodSeconds: 5
            failureThreshold: 60
          livenessProbe:
            httpGet:
              path: /health/live
              port: health
            timeoutSeconds: 5
          readinessProbe:
            httpGet:
              path: /health/ready
              port: health
            timeoutSeconds: 5
          # The limit on CPU sets the number of workers.
          resources:
            limits:
              cpu: "2"
              memory: 2Gi
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - name: results
              mountPath: /results
            - name: tls
              mountPath: /tls
              readOnly: true
            - name: scratch
              mountPath: /tmp
      volumes:
        - name: results
          persistentVolumeClaim:
            claimName: glassgrid-results
        - name: tls
          secret:
            secretName: glassgrid-tls
            defaultMode: 0440
        - name: scratch
          emptyDir: {}
