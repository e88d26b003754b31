# Model-labelled: each disagreement on ../shared/corpus and ../shared/vendors, settled by the text
# in ../shared/standard/nema and by the file. A passage without a part is in PS3.3.
# For iodc: `error` (the text bears it out). A false error gets no verdict.
# For a peer: `no error` (the text does not bear it out), `elsewhere` (iodc reports the same fault
# on another attribute), `warning` (iodc reports it as one) or `missed`.
# `kinds` and `files` may be patterns. The first verdict that covers a case holds.
iodc:
  - verdict: error
    why: The lengths do not cover the groups' sequences, whose own lengths are undefined (PS3.5 7.2).
    kinds: [GroupLength group-length]
    files: [DVTk/mpps-inprogress1.dcm]
  - verdict: error
    why: The items of a UN sequence have explicit VRs (PS3.5 6.2.2).
    kinds: [PerformedProtocolCodeSequence wrong-encoding]
    files: [openREM/MG-Im-Hologic-PropProj.dcm]
  - verdict: error
    why: Native pixels of more than 8 bits are OW (PS3.5 A.2).
    kinds: [PixelData wrong-vr]
    files: [pydicom-data/SC_rgb_*32bit*]
  - verdict: error
    why: A label image may not have the pyramid module (Table A.32.8-1).
    kinds: [PyramidUID not-allowed]
    files: [medical-imaging/test_wsi2.dcm]
  - verdict: error
    why: The explicit VR is not the dictionary's (PS3.5 7.1.1).
    kinds: [CompletionFlag wrong-vr, DateOfLastCalibration wrong-vr]
    files: [dcm_qa_xa30/*9215534445.dcm, dicom/1.dcm, dicom/2.dcm]
  - verdict: error
    why: >-
      Type 1C, with a false condition and no leave to be there otherwise: the frame is not
      DIFFUSION_ANISO (Table C.8-96), and the image is RGB (Table C.8-79).
    kinds: [DiffusionAnisotropyType not-allowed, PresentationLUTShape not-allowed]
    files: [dcm_qa_xa30/*1557912324.dcm]
  - verdict: error
    why: The two bytes are swapped (PS3.10 Table 7.1-1).
    kinds: [FileMetaInformationVersion file-meta]
    files: [dcm4che/NM-MONO2-16-13x-heart, dwv/gdcm-CT-MONO2-8-abdo.dcm]
  - verdict: error
    why: The bytes show tags out of order (PS3.5 7.1) and values without padding (PS3.5 7.1.1).
    kinds:
      - DirectoryRecordSequence tag-order
      - DirectoryRecordType odd-length
      - Rows tag-order
      - SOPClassUID tag-order
      - SOPInstanceUID odd-length
      - SamplesPerPixel tag-order
      - SeriesNumber odd-length
      - StudyInstanceUID odd-length
    files: [dwv/bbmri.dcmdir]
  - verdict: error
    why: The file meta lacks these, which are Type 1 (PS3.10 Table 7.1-1).
    kinds:
      - FileMetaInformationVersion file-meta
      - MediaStorageSOPClassUID file-meta
      - MediaStorageSOPInstanceUID file-meta
    files: [dwv/bbmri.dcmdir]
  - verdict: error
    why: >-
      The directory has no ID, flags or offsets, and its image records give a file's name alone
      (Tables F.3-2 and F.3-3), in characters that CS lacks (PS3.5 6.2).
    kinds:
      - FileSetConsistencyFlag type1-missing
      - FileSetID type2-missing
      - OffsetOf* type1-missing
      - RecordInUseFlag type1-missing
      - Referenced*UIDInFile type1c-missing
      - ReferencedFileID value-format
    files: [dwv/bbmri.dcmdir]
  - verdict: error
    why: The data set has no UID at all, and these are Type 1. The file meta names the SOP Class.
    kinds:
      - FrameOfReferenceUID type1-missing
      - ReferencedSOPClassUID type1-missing
      - ReferencedSOPInstanceUID type1-missing
      - SOPClassUID type1-missing
      - SOPInstanceUID type1-missing
      - SeriesInstanceUID type1-missing
      - StudyInstanceUID type1-missing
    files: [nibabel/decimal_rescale.dcm]
  - verdict: error
    why: A NUM item has 22 values, where Table C.18.1-1 allows one.
    kinds: [NumericValue value-rule]
    files: [openREM/RF-RDSR-Eurocolumbus.dcm]
  - verdict: error
    why: A NUM item without a value needs a qualifier (Table C.18.1-1).
    kinds: [NumericValueQualifierCodeSequence type1c-missing]
    files: [openREM/DX-RDSR-Canon_CXDI_noDAP.dcm]
  - verdict: error
    why: Each overlay has every Type 1 attribute of its module but the data (Table C.9-2, A.26.4).
    kinds: [OverlayData type1-missing]
    files: [openREM/PX-Im-NewTom_Go.dcm]
  - verdict: error
    why: >-
      The frames' Volumetric Properties is VOLUME, which requires these (Table C.7.6.16-2). The
      image's own value differs in both files, and is not the one that describes a frame.
    kinds: [PixelSpacing type1c-missing, SliceThickness type1c-missing]
    files: [dicom-utils/jpeg2k_3d.dcm, dcmjs/cine-test.dcm]
  - verdict: error
    why: Private creators are encoded as UN (PS3.5 6.2.2).
    kinds: [private invalid-vr]
    files: [dcm4che/MR-JPEGLosslessSV1.dcm, openREM/MG-Im-Hologic-PropProj.dcm]
  - verdict: error
    why: >-
      A block has no creator in its own data set or item, or one creator has two blocks of a group
      (PS3.5 7.8.1).
    kinds: [private private-creator]
    files: [dcm_qa_uih/*, dcmjs/sample-dicom.dcm, nibabel/decimal_rescale.dcm]
  - verdict: error
    why: The records lack keys of their types (Tables F.5-2, F.5-3 and F.5-4).
    kinds:
      - AccessionNumber type2-missing
      - InstanceNumber type1-missing
      - Modality type1-missing
      - SeriesInstanceUID type1-missing
      - Study* type?-missing
    files: [dwv/bbmri.dcmdir]
  - verdict: error
    why: It is the offset of the last image's record, and not of the root's last (Table F.3-3).
    kinds: [OffsetOfTheLastDirectoryRecordOfTheRootDirectoryEntity dicomdir-offset]
    files: [dcm4che/DICOMDIR]
  - verdict: error
    why: The stream has the color transform, which RGB rules out (PS3.5 8.2.14).
    kinds: [PhotometricInterpretation stream-mismatch]
    files: [pydicom-data/HTJ2K*]
  - verdict: error
    why: >-
      A progressive stream is labelled baseline, and a baseline stream is labelled lossless
      (PS3.5 A.4.1, PS3.3 C.7.6.1.1.5).
    kinds: [PixelData stream-process, LossyImageCompression stream-mismatch]
    files: [medical-imaging/test_slide_coordinates.dcm, dcmjs/sample-op.dcm]
  - verdict: error
    why: The images were scaled down to 4 by 4 pixels, and the edges were not (C.8.7.3.1.1).
    kinds: [Collimator*Edge value-range]
    files: [openREM/MG-Im-GE*]
  - verdict: error
    why: A dose report is PARTIAL (A.35.8.3.1.4).
    kinds: [CompletionFlag iod-value]
    files: [PySkinDose/siemens_*, openREM/Dual-RDSR-RF.dcm]
  - verdict: error
    why: The content tree refers to images, and the report lists no evidence (Table C.17-2).
    kinds: [CurrentRequestedProcedureEvidenceSequence type1c-missing]
    files:
      - PySkinDose/siemens_*
      - openREM/Dual-RDSR-RF.dcm
      - openREM/RF-RDSR-Canon-Alphenix-rotational.dcm
  - verdict: error
    why: A container has children by HAS PROPERTIES, which Table A.35.8-2 does not list.
    kinds: [RelationshipType sr-content]
    files: [openREM/CT-RDSR-SpectrumDynamics.dcm, openREM/RF-RDSR-Canon-Alphenix-rotational.dcm]
  - verdict: error
    why: A SCOORD item is selected from no image (C.18.6).
    kinds: [ContentSequence attribute-demanded]
    files: [dwv/sr-roi.dcm]
  - verdict: error
    why: The report has the Series Instance UID of the image that it refers to (A.1.2.3).
    kinds: [SeriesInstanceUID values-disagree]
    files: [highdicom/sr_document.dcm]
  - verdict: error
    why: >-
      The selection does not name its template (A.35.4.3.1.3, Table C.18.8-1). Its evidence is of
      one study (Table C.17.6-2), and it lists itself as its duplicate (C.17.2.2).
    kinds:
      - ContentTemplateSequence iod-value
      - IdenticalDocumentsSequence not-allowed
      - ReferencedSOPInstanceUID values-disagree
    files: [ClearCanvas/real0X.ko.dcm]
  - verdict: error
    why: The profile is of the class for color spaces, not for input devices (C.11.15.1.1).
    kinds: [ICCProfile value-fixed]
    files: [highdicom/seg_image_sm_control_labelmap_palette_color.dcm]
  - verdict: error
    why: The image is DERIVED, and all its frames are ORIGINAL (C.8.16.1).
    kinds: [ImageType values-disagree]
    files: [weasis-dicom-tools/jpeg2000-multiframe-multifragments.dcm]
  - verdict: error
    why: The first index is 0, where they count from 1 (C.37.1.2.1.1).
    kinds: [LongPrimitivePointIndexList value-fixed]
    files: [medical-imaging/wsi_annotation.dcm]
  - verdict: error
    why: The numbers are 0, where they count from 1 (Table C.8-18).
    kinds: [StageNumber value-range, ViewNumber value-range]
    files: [pydicom-data/US1_*]
  - verdict: error
    why: The offset has letters and a colon (C.12.1.1.8).
    kinds: [TimezoneOffsetFromUTC value-form]
    files: [openREM/RF-RDSR-GE.dcm]

dciodvfy:
  - verdict: warning
    why: >-
      The module is not required, and one attribute alone shows it, so what it lacks is the warning
      module-incomplete (A.1.3).
    kinds: [Manufacturer absent]
    files: [dwv/osirix-cerebrix.dcm]
  - verdict: warning
    why: >-
      The module is not required, and one attribute alone shows it, so what it lacks is the warning
      module-incomplete (A.1.3).
    kinds: [PositionReferenceIndicator absent]
    files: [medical-imaging/*]
  - verdict: warning
    why: The attribute is absent, which iodc reports as module-incomplete.
    kinds: [PositionReferenceIndicator value]
    files: [medical-imaging/downsample-*, medical-imaging/test_*, medical-imaging/wsi_private_tags.dcm]
  - verdict: warning
    why: A UID root that nobody can have (uid-root).
    kinds: [ImplementationClassUID value]
    files: [DVTk/mpps-inprogress1.dcm, DVTk/wlm1I00001.dcm]
  - verdict: elsewhere
    why: dciodvfy misreads the explicit VRs in a UN sequence. iodc names the sequence.
    kinds: [CodeValue value, file value]
    files: [openREM/MG-Im-Hologic-PropProj.dcm]
  - verdict: no error
    why: >-
      The SOP Class is private, normalized or one for queries. No composite IOD binds the data set,
      so nothing demands the SOP Common Module.
    kinds: [MediaStorageSOPClassUID absent, MediaStorageSOPInstanceUID absent]
    files: [DVTk/*, tdwii_plus_examples/UPSCFind_TDWII_FX1.dcm]
  - verdict: no error
    why: The instance of Detached Study Management is the study itself, so one UID names one thing.
    kinds: [SOPInstanceUID value]
    files: [DVTk/STUDY1]
  - verdict: elsewhere
    why: The stream's color transform contradicts Photometric Interpretation, which iodc names.
    kinds: [PixelData value]
    files: [pydicom-data/HTJ2K*]
  - verdict: missed
    why: >-
      In a segmentation without a frame of reference. Whether an IOD with functional groups
      requires direction cosines is left unknown.
    kinds: [PatientOrientation absent]
    files: [highdicom/seg_image_cr_binary.dcm]
  - verdict: missed
    why: An empty value on a slide. Any value but SLIDE_CORNER is an error (C.7.4.1.1.2).
    kinds: [PositionReferenceIndicator value]
    files: [medical-imaging/*camelyon*]
  - verdict: missed
    why: >-
      A Type 3 sequence without items, which PS3.5 7.4.5 forbids in edition 2026c. Edition 2020c
      allowed it, as a note in 7.4.6 still does.
    kinds:
      - AdmittingDiagnosesCodeSequence value
      - NavigationIndicatorSequence value
      - ProcedureCodeSequence value
      - ReferencedStudySequence value
      - RequestAttributesSequence value
    files:
      - dcm_qa_philips_enh/*
      - openREM/*
      - pydicom-data/JPGLosslessP14SV1_1s_1f_8b.dcm
      - weasis-dicom-tools/NeurosurgeryPlan.dcm
  - verdict: missed
    why: >-
      The condition is false (Table C.7-5a, PS3.5 7.4.4): Body Part Examined names a part that
      PS3.16 Table L-5 lists as unpaired. The attribute is empty; iodc warns only of a side.
    kinds: [Laterality present]
    files: [dcm_qa_nih/*, dcm_qa_philips_enh/*, dcm_qa_uih/*, rtkit/cr_image.dcm]
  - verdict: elsewhere
    why: The report lists no evidence, which is one finding, at the sequence.
    kinds: [ReferencedSOPInstanceUID value]
    files:
      - PySkinDose/siemens_*
      - openREM/Dual-RDSR-RF.dcm
      - openREM/RF-RDSR-Canon-Alphenix-rotational.dcm
  - verdict: missed
    why: >-
      The content tree refers to images, and the report lists no evidence (Table C.17-2). The
      references name no SOP Class, by which iodc tells that they need listing.
    kinds: [ReferencedSOPInstanceUID value]
    files: [dwv/sr-roi.dcm]
  - verdict: missed
    why: An instance's UID under the root that PS3.5 9 keeps for the standard's own.
    kinds: [ReferencedSOPInstanceUID value]
    files: [DVTk/mpps-inprogress1.dcm]
  - verdict: warning
    why: A reference's UID under the root that PS3.5 9 keeps for the standard's own (implied-value).
    kinds: [ReferencedSOPInstanceUID value]
    files: [pymedphys/*]
  - verdict: missed
    why: A SCOORD item's image has another relationship than SELECTED FROM (C.18.6).
    kinds: [RelationshipType value]
    files: [dwv/sr-roi.dcm]
  - verdict: missed
    why: Direction cosines that are no unit vector (Table C.8-87), outside the IOD's modules.
    kinds: [VelocityEncodingDirection value]
    files: [dcm_qa_philips_enh/*]
  - verdict: warning
    why: A UID root that nobody can have (uid-root), or one UID for two things (uid-shared).
    kinds:
      - ImplementationClassUID value
      - MediaStorageSOPInstanceUID value
      - PaletteColorLookupTableUID value
      - SOPInstanceUID value
      - SeriesInstanceUID value
      - StudyInstanceUID value
      - UID value
    files:
      - Evil-DICOM/implicitLittleEndian.dcm
      - dcm4che/NM-MONO2-16-13x-heart
      - dcm4che/jpeg-ls-Palette.dcm
      - dcmjs/cine-test.dcm
      - dwv/multiframe-test1.dcm
      - medical-imaging/*camelyon*
      - medical-imaging/wsi_private_tags.dcm
      - nibabel/slicethickness_empty_string.dcm
      - openREM/NM-CT-RDSR-Siemens.dcm
      - openREM/PX-Im-NewTom_Go.dcm
      - pydicom-data/color-p*
      - rt-utils/non_existent_reference_rt.dcm
  - verdict: elsewhere
    why: An item without any of the three code values is one finding, at CodeValue.
    kinds: [LongCodeValue absent, URNCodeValue absent]
    files: [pydicom-data/JPGLosslessP14SV1_1s_1f_8b.dcm]
  - verdict: elsewhere
    why: One of two sequences is required, which is one finding, at ReferencedSeriesSequence.
    kinds: [StudiesContainingOtherReferencedInstancesSequence absent]
    files: [medical-imaging/wsi_annotation.dcm]
  - verdict: elsewhere
    why: The files have no functional groups, which is one finding, at the shared sequence.
    kinds: [PerFrameFunctionalGroupsSequence absent]
    files: [pydicom-data/emri_small*]
  - verdict: elsewhere
    why: >-
      The condition rests on an attribute that is missing, which iodc reports: Value Type, Echo
      Pulse Sequence or Scanning Sequence.
    kinds: [ConceptCodeSequence present, MultipleSpinEcho absent, RepetitionTime absent]
    files: [openREM/NM-PetIm-GE.dcm, dcmjs/cine-test.dcm, dwv/squares.dcm]
  - verdict: elsewhere
    why: The data set lacks its SOP Class UID and SOP Instance UID, and iodc reports those.
    kinds: [MediaStorageSOPClassUID absent, MediaStorageSOPInstanceUID absent, file value]
    files: [nibabel/decimal_rescale.dcm]
  - verdict: elsewhere
    why: dciodvfy stops at tags out of order, or after an odd length. iodc names the attribute.
    kinds: [file value]
    files: [dwv/bbmri.dcmdir, highdicom/dx_image.dcm]
  - verdict: no error
    why: >-
      Body Part Examined is absent or empty, or names nothing that PS3.16 Table L-5 lists as paired.
      `--fact paired_body_part` asserts that it is.
    kinds: [Laterality absent]
    files: ["*"]
  - verdict: no error
    why: >-
      Image Laterality is there too. The condition can be read as true while another of its three
      attributes is absent, and a note in Table C.8-69 lets both be there.
    kinds: [Laterality present]
    files: [highdicom/dx_image.dcm, dcmjs/sample-op.dcm]
  - verdict: no error
    why: The sequence is Type 2, and Table C.8-69 only recommends a value.
    kinds: [AnatomicRegionSequence empty]
    files: [highdicom/dx_image.dcm]
  - verdict: no error
    why: Barcode Value is in SOP Common too, so it does not show the optional Slide Label Module.
    kinds: [LabelText absent]
    files: [medical-imaging/*camelyon*]
  - verdict: no error
    why: HU is demanded of ORIGINAL frames only (Table C.8-126), and these are DERIVED.
    kinds: [RescaleType value]
    files: [pydicom-data/eCT_Supplemental.dcm]
  - verdict: no error
    why: The dates are well formed, and PS3.5 Table 6.2-1 sets no bounds on the year.
    kinds: ["*Date value"]
    files: [libdicom/ct_brain_single.dcm, openREM/NM-*]
  - verdict: no error
    why: A DERIVED image may have the module and these rows of it (Tables A.36-1, A.36-5, C.8-87).
    kinds:
      - EchoPlanarPulseSequence present
      - EchoPulseSequence present
      - GeometryOfKSpaceTraversal present
      - MRAcquisitionType present
      - MultiPlanarExcitation present
      - MultipleSpinEcho present
      - NumberOfKSpaceTrajectories present
      - OversamplingPhase present
      - PhaseContrast present
      - PulseSequenceName present
      - RectilinearPhaseEncodeReordering present
      - SaturationRecovery present
      - SegmentedKSpaceTraversal present
      - SpectrallySelectedSuppression present
      - SteadyStatePulseSequence present
      - TimeOfFlightContrast present
    files: [dcm_qa_xa30/*, weasis-dicom-tools/jpeg2000-multiframe-multifragments.dcm]
  - verdict: no error
    why: >-
      These are required of a patient who is not human (Tables C.7-1 and C.7-4a). An empty breed
      description, which any patient may have, does not show that.
    kinds:
      - BreedRegistrationSequence absent
      - PatientBreedCodeSequence absent
      - PatientSexNeutered absent
      - PatientSpeciesCodeSequence absent
      - PatientSpeciesDescription absent
    files: [ClearCanvas/real*]
  - verdict: no error
    why: >-
      A definition may have both a modality and a region (Table C.23.1-1), and a filter by category
      needs its operator (Table C.23.3-1).
    kinds: [AnatomicRegionSequence present, FilterByOperator present, Modality present]
    files: [weasis-dicom-tools/NeurosurgeryPlan.dcm]
  - verdict: no error
    why: The module is optional in a structure set (Table A.19.3-1), and the files have none of it.
    kinds: [FrameOfReferenceUID absent, PositionReferenceIndicator absent]
    files: [rt-utils/*rt.dcm, rtkit/*3074434425.dcm, rtkit/rtstruct.dcm]
  - verdict: no error
    why: Value 3 is optional (C.7.6.1.1.2), and C.8.2.1.1.1 and C.8.3.1.1.1 only give it terms.
    kinds: [ImageType value]
    files: [dwv/multiframe-test1.dcm, rt-utils/0.dcm]
  - verdict: no error
    why: >-
      In Table C.8-92 the techniques are Defined Terms, and only spectroscopy needs the second
      factor.
    kinds: [ParallelAcquisitionTechnique value, ParallelReductionFactorSecondInPlane absent]
    files: [heudiconv/*5419905353]
  - verdict: no error
    why: The image has the Image Plane Module, which requires position and cosines (Table C.7-9).
    kinds: [PatientOrientation absent]
    files: [dwv/osirix-cerebrix.dcm]
  - verdict: no error
    why: The length is right for YBR_FULL_422, with four samples to two pixels (C.7.6.3.1.2).
    kinds: [PixelData value]
    files: [cornerstoneWADOImageLoader/US-YBR_FULL_422-EVRLE.dcm]
  - verdict: no error
    why: >-
      The sequence itself refers to instances of this study, and Table C.12-8 does not ask that
      another attribute does too.
    kinds: [ReferencedSeriesSequence present]
    files: [dcmjs/cine-test.dcm]
  - verdict: no error
    why: Table C.7-10 sets no lower bound.
    kinds: [SliceThickness value]
    files: [rtkit/*]
  - verdict: no error
    why: The UID is well formed (PS3.5 9.1), and the text has no list of the roots in use.
    kinds: [SOPInstanceUID value]
    files: [dcmjs/no-meta-length-test.dcm]
  - verdict: no error
    why: The shared and the per-frame group have one tag but two creators, so they are two groups.
    kinds: [private value]
    files: [dcm_qa_spec/*]
  - verdict: no error
    why: dciodvfy gives up on Deflated Image Frame Compression.
    kinds: [PixelData absent, file value]
    files: [pydicom-data/liver*_deflate.dcm]
  - verdict: no error
    why: dciodvfy has no IOD for the SOP Class, which is retired or not one for storage.
    kinds: [file value]
    files: [DVTk/*, pydicom-data/color-p*, tdwii_plus_examples/*]

dicom-validator:
  - verdict: warning
    why: >-
      The module is not required, and one attribute alone shows it, so what it lacks is the warning
      module-incomplete (A.1.3).
    kinds: [Manufacturer absent]
    files: [dwv/osirix-cerebrix.dcm]
  - verdict: warning
    why: >-
      The module is not required, and one attribute alone shows it, so what it lacks is the warning
      module-incomplete (A.1.3).
    kinds: [PositionReferenceIndicator absent]
    files: [medical-imaging/*]
  - verdict: elsewhere
    why: The item's Value Type is invalid, which iodc reports.
    kinds: [ConceptCodeSequence present]
    files: [openREM/NM-RRDSR-Siemens-Extended.dcm]
  - verdict: no error
    why: The values are the enumerated ones; 0.0 is 0, and a double has 64 bits.
    kinds:
      - BitsAllocated present
      - FieldOfViewRotation present
      - RescaleIntercept present
      - RescaleSlope present
    files: [dicom-utils/jpeg2k_3d.dcm, highdicom/dx_image.dcm, pydicom-data/parametric_map_*]
  - verdict: no error
    why: Segmented data takes the place of these (C.7.9.2).
    kinds: ["*PaletteColorLookupTableData absent"]
    files: [pydicom-data/gdcm-US-ALOKA-16*]
  - verdict: no error
    why: Any data set may have group lengths (PS3.5 7.2), and any file padding (PS3.10 7.2).
    kinds: [DataSetTrailingPadding present, GroupLength present]
    files: ["*"]
  - verdict: no error
    why: The SC Equipment Module makes it Type 3 (Table C.8-24).
    kinds: [Modality absent]
    files: [pydicom-data/HTJ2K*, pydicom-data/JLSL_*]
  - verdict: no error
    why: The item has a Long Code Value, or no code at all, which iodc reports at CodeValue.
    kinds: [URNCodeValue absent]
    files:
      - medical-imaging/*camelyon*
      - pydicom-data/JPGLosslessP14SV1_1s_1f_8b.dcm
  - verdict: no error
    why: Attributes beyond the IOD's, as a Standard Extended SOP Class may have (PS3.4 B.4.1.1).
    kinds: ["* present"]
    files: [dcm_qa_philips_enh/*_Raw.dcm, dcm_qa_philips_enh/*_real.dcm]
  - verdict: no error
    why: The module is for images made with contrast (Table A.55-1), and nothing here shows any.
    kinds: [ContrastBolusAgentSequence absent]
    files: [dicom-utils/jpeg2k_3d.dcm]
  - verdict: no error
    why: A DERIVED image with a spin echo and a rectilinear traversal may have them (Table C.8-87).
    kinds: [MultipleSpinEcho present, RectilinearPhaseEncodeReordering present]
    files: [weasis-dicom-tools/jpeg2000-multiframe-multifragments.dcm]
  - verdict: no error
    why: They belong to the Overlay Plane Module, which the IOD has (Table A.26-1).
    kinds: [Overlay* present]
    files: [openREM/PX-Im-NewTom_Go.dcm]
  - verdict: no error
    why: Only spectroscopy needs it (Table C.8-92).
    kinds: [ParallelReductionFactorSecondInPlane absent]
    files: [heudiconv/*5419905353]
  - verdict: no error
    why: An image reference may name a presentation state in this way (Table C.18.4-1).
    kinds: [ReferencedSOPSequence present]
    files: [ClearCanvas/real0X.ko.dcm]
  - verdict: no error
    why: Responsible Person is empty, and only a value requires the role (Table C.7-1).
    kinds: [ResponsiblePersonRole absent]
    files: [ClearCanvas/real*]
