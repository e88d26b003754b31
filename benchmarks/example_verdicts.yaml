# Model-labelled: each objection of dciodvfy was read beside PS3.3, which does not bear it out. An
# objection is named by its attribute and its class: absent, empty, present or value.
- iods: [dermoscopic_photography_image]
  objections: [FrameOfReferenceUID absent, PositionReferenceIndicator absent]
  why: A.32.11.4.2 offers the Frame of Reference Module for a run of images, and does not demand it.

- iods: [enhanced_mr_color_image]
  objections: [PresentationLUTShape absent]
  why: Table C.8-79 asks for it in a MONOCHROME2 image only, and this one is RGB.

- iods: [enhanced_xrf_image]
  objections: [Modality value]
  why: RF is the value that A.48.3.1.1 demands.

- iods: [intraocular_lens_calculations]
  objections: [KeratometryMeasurementTypeCodeSequence value]
  why: In Table C.8.25.16-3 the sequence is Type 2, so it may have no item.

- iods: [mr_spectroscopy]
  objections: [VolumeLocalizationSequence absent]
  why: Table C.8-102 asks for it in an ORIGINAL or MIXED instance, and this one is DERIVED.

- iods: [ophthalmic_optical_coherence_tomography_b_scan_volume_analysis]
  objections: [PixelRepresentation value]
  why: 1 is the only Enumerated Value in Table C.8.17.16-1.

- iods:
    - ophthalmic_optical_coherence_tomography_b_scan_volume_analysis
    - ophthalmic_tomography_image
  objections:
    - ConcatenationFrameOffsetNumber present
    - InConcatenationNumber present
    - InConcatenationTotalNumber value
  why: >-
    Tables C.8.17.7-1 and C.8.17.16-1 make these Type 1, with the fixed values 0, 1 and 1, although
    C.8.17.16.3 rules out a concatenation. dciodvfy applies the general module's rows.

- iods: [spectacle_prescription_report]
  objections:
    - ClinicalTrialCoordinatingCenterName absent
    - ClinicalTrialProtocolID absent
    - ClinicalTrialProtocolName absent
    - ClinicalTrialSiteID absent
    - ClinicalTrialSiteName absent
    - ClinicalTrialSponsorName absent
    - ClinicalTrialSubjectID absent
    - ClinicalTrialSubjectReadingID absent
    - ClinicalTrialTimePointID absent
  why: The three modules for clinical trials are optional in Table A.35.9-1.

- iods: [stereometric_relationship]
  objections: [ReferencedSeriesSequence present]
  why: >-
    The left and the right image of Table C.8.18.2-1 are references to instances, so Table C.12-8
    asks for the list.
