version: 1
kind: correction
title: Mend a misspelt Photometric Interpretation
evidence: >-
  Table C.8.17.16-1 lacks the R of MONOCHROME2. Section C.7.6.3.1.2 defines no such other value.
changes:
  - table: ophthalmic_optical_coherence_tomography_b_scan_volume_analysis_image
    keyword: PhotometricInterpretation
    old: {enumerated: [MONOCHOME2]}
    new: {enumerated: [MONOCHROME2]}
