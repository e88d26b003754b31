# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Reason for Repeating Acquisition
extensible: true
group_version: "20170418"
uid: 1.2.840.10008.6.1.1175
codes:
  - (128553, DCM, "Patient motion")
  - (128554, DCM, "Suboptimal contrast timing")
