# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Upper Extremity Vein
extensible: true
group_version: "20160314"
uid: 1.2.840.10008.6.1.575
codes:
  - (68705008, SCT, "Axillary vein")
  - (19715009, SCT, "Basilic vein")
  - (20115005, SCT, "Brachial vein")
  - (20699002, SCT, "Cephalic vein")
  - (8887007, SCT, "Innominate vein")
  - (12123001, SCT, "Internal Jugular vein")
  - (49852007, SCT, "Median Cubital vein")
  - (52359001, SCT, "Radial vein")
  - (9454009, SCT, "Subclavian vein")
  - (17623008, SCT, "Ulnar vein")
  - (48345005, SCT, "Superior Vena Cava")
  - (368481004, SCT, "Deep Palmar Venous Arch")
  - (368479001, SCT, "Superficial Palmar Venous Arch")
