# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Equipment Event
extensible: true
group_version: "20100608"
uid: 1.2.840.10008.6.1.89
codes:
  - (110501, DCM, "Equipment failure")
  - (122047, DCM, "Equipment brought to procedure room")
  - (122048, DCM, "Equipment ready")
  - (122049, DCM, "Equipment removed")
