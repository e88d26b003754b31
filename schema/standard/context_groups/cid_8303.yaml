# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Display Device Type
extensible: true
group_version: "20170417"
uid: 1.2.840.10008.6.1.983
codes:
  - (109991, DCM, "CRT Display")
  - (109992, DCM, "Liquid Crystal Display")
  - (109993, DCM, "Plasma Display")
  - (109994, DCM, "OLED")
  - (109995, DCM, "DLP Rear Projection System")
  - (109996, DCM, "DLP Front Projection System")
  - (109997, DCM, "CRT Rear Projection System")
  - (109998, DCM, "CRT Front Projection System")
