# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Volume Flow Method
extensible: true
group_version: "20030918"
uid: 1.2.840.10008.6.1.622
codes:
  - (125219, DCM, "Doppler Volume Flow")
  - (125216, DCM, "Proximal Isovelocity Surface Area")
