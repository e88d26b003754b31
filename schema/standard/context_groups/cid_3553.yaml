# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Circulatory Support
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.149
codes:
  - (129113006, SCT, "Intra-Aortic Balloon Pump")
  - (371790000, SCT, "External Counter-Pulsation")
  - (360066001, SCT, "Left Ventricular Assist Device")
  - (182744004, SCT, "Extra-corporeal circulation")
  - (63697000, SCT, "Cardiopulmonary bypass")
