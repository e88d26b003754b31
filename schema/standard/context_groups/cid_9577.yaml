# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Patient Treatment Preparation Procedure
extensible: true
group_version: "20210906"
uid: 1.2.840.10008.6.1.1424
codes:
  - (72641008, SCT, "Sedation")
  - (130652, DCM, "Collision Checks")
  - (304495004, SCT, "Vital signs monitoring")
  - (68894007, SCT, "Placing restraint")
  - (130636, DCM, "Patient Shielding Procedure")
  - (130637, DCM, "Patient Fixation Procedure")
  - (130638, DCM, "Patient Alignment Procedure")
  - (130639, DCM, "Patient Motion Management Setup Procedure")
