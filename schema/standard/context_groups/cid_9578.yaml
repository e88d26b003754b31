# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Motion Management Setup Device
extensible: true
group_version: "20210906"
uid: 1.2.840.10008.6.1.1425
codes:
  - (130650, DCM, "Coaching Device")
  - (130651, DCM, "Patient Distraction Device")
