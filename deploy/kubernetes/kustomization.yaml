apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: riverworthy
resources: [settings.yaml, nats.yaml, services.yaml, scaling.yaml]
images:
  # Set newName to where you pushed the image.
  - { name: riverworthy, newName: riverworthy, newTag: latest }
patches:
  - target: { kind: Deployment }
    path: every-service.yaml
