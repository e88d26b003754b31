# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Gynecological Hormone
extensible: true
group_version: "20050822"
uid: 1.2.840.10008.6.1.402
codes:
  - (108899006, SCT, "Contraceptives")
  - (61946003, SCT, "Estrogen product")
  - (50318003, SCT, "Progesterone product")
  - (75959001, SCT, "Tamoxifen")
  - (111542, DCM, "Unspecified gynecological hormone")
  - (109029006, SCT, "Raloxifene")
  - (386910003, SCT, "Anastrozole")
