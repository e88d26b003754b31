# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Imaging Agent Administration Phase Type
extensible: true
group_version: "20210325"
uid: 1.2.840.10008.6.1.1252
codes:
  - (130168, DCM, "Automatic Programmed Administration Phase")
  - (130169, DCM, "Automatic Programmed Delay Phase")
  - (130171, DCM, "Automated Manual Inject Phase")
  - (130263, DCM, "Automatic Programmed Wait Phase")
