# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Valve Flow
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.167
codes:
  - (371845001, SCT, "Aortic Valve Flow")
  - (371837006, SCT, "Mitral Valve Flow")
  - (371846000, SCT, "Pulmonary Valve Flow")
  - (371840006, SCT, "Tricuspid Valve Flow")
  - (371839009, SCT, "Derived Flow, Non-Valve")
