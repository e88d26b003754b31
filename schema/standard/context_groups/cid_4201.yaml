# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Patient Eye Movement Command
extensible: true
group_version: "20040921"
uid: 1.2.840.10008.6.1.317
codes:
  - (408744005, SCT, "Primary gaze")
  - (255533007, SCT, "Upward gaze")
  - (255525006, SCT, "Left upgaze")
  - (255530005, SCT, "Left gaze")
  - (255523004, SCT, "Left downgaze")
  - (255521002, SCT, "Downgaze")
  - (255524005, SCT, "Right downgaze")
  - (255531009, SCT, "Right gaze")
  - (255526007, SCT, "Right upgaze")
  - (408745006, SCT, "Convergent gaze")
