# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: General External Radiotherapy Procedure Technique
extensible: true
group_version: "20181112"
uid: 1.2.840.10008.6.1.1221
codes:
  - (130102, DCM, "Static Beam")
  - (130103, DCM, "Arc Beam")
  - (130104, DCM, "Conformal Arc Beam")
  - (130105, DCM, "Step and Shoot Beam")
  - (130106, DCM, "Sliding Window Beam")
  - (130107, DCM, "VMAT")
