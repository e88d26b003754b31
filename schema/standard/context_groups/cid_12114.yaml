# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Abdominopelvic Vein (Unpaired)
extensible: true
group_version: "20170914"
uid: 1.2.840.10008.6.1.581
codes:
  - (8993003, SCT, "Hepatic Vein")
  - (397425002, SCT, "Inferior Right Hepatic Vein")
  - (273202007, SCT, "Left Hepatic Vein")
  - (273099000, SCT, "Middle Hepatic Vein")
  - (272998002, SCT, "Right Hepatic Vein")
  - (32764006, SCT, "Portal Vein")
  - (70253006, SCT, "Left Main Branch of Portal Vein")
  - (73931004, SCT, "Right Main Branch of Portal Vein")
  - (32859001, SCT, "Inferior Mesenteric Vein")
  - (64131007, SCT, "Inferior Vena Cava")
  - (35819009, SCT, "Splenic Vein")
  - (90771006, SCT, "Superior Mesenteric Vein")
  - (397423009, SCT, "Transjugular Intrahepatic Portosystemic Shunt")
  - (284639000, SCT, "Umbilical Vein")
