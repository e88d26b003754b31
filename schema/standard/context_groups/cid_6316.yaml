# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Imaging Artifact
extensible: true
group_version: "20210714"
uid: 1.2.840.10008.6.1.1373
codes:
  - (RID11423, RADLEX, "Motion related artifact")
  - (RID11395, RADLEX, "Phase wraparound artifact")
  - (RID11424, RADLEX, "Smearing")
  - (RID11426, RADLEX, "Ghost")
  - (RID11372, RADLEX, "Tissue magnetic susceptibility effect")
  - (RID11370, RADLEX, "Ferromagnetic implant magnetic susceptibility effect")
  - (RID11408, RADLEX, "Non-uniform signal intensity artifact")
  - (RID11464, RADLEX, "Parallel imaging artifact")
  - (RID11374, RADLEX, "Chemical shift artifact")
