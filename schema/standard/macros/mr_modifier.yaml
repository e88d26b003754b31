# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: MR Modifier
table: C.8-92
section: C.8.13.5.5
attributes:
  - keyword: MRModifierSequence
    type: 1
    items: 1
    paragraph: para_26d65b2c-831d-4f69-b712-a0bcbb053233
    attributes:
      - keyword: InversionRecovery
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_05ebc682-071b-47f5-b6bd-fb2dc96eef68
      - keyword: InversionTimes
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" and InversionRecovery == "YES"
        otherwise: FrameType[1] == "DERIVED" and InversionRecovery == "YES"
        sentence: f277b15bc8a1
        paragraph: para_a424d8a8-3948-4a58-99a1-9bc7d0a96364
      - keyword: FlowCompensation
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        defined:
          - ACCELERATION
          - VELOCITY
          - OTHER
          - NONE
        paragraph: para_1e183935-ee78-4b76-9f43-44c37a6ed46b
      - keyword: FlowCompensationDirection
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" and FlowCompensation != "NONE"
        otherwise: FrameType[1] == "DERIVED" and FlowCompensation != "NONE"
        sentence: ff606dc519aa
        enumerated:
          - PHASE
          - FREQUENCY
          - SLICE_SELECT
          - SLICE_AND_FREQ
          - SLICE_FREQ_PHASE
          - PHASE_AND_FREQ
          - SLICE_AND_PHASE
          - OTHER
        paragraph: para_5319b4aa-bc28-4b2a-96d1-1545af8e6214
      - keyword: Spoiling
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" and EchoPulseSequence in ("GRADIENT", "BOTH")
        otherwise: FrameType[1] == "DERIVED" and EchoPulseSequence in ("GRADIENT", "BOTH")
        sentence: b30c74607a77
        enumerated:
          - RF
          - GRADIENT
          - RF_AND_GRADIENT
          - NONE
        paragraph: para_7c13a087-39d2-445e-b0d0-943d9c93dd8a
      - keyword: T2Preparation
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_9811c482-5e05-442d-b954-87cdfea0f469
      - keyword: SpectrallySelectedExcitation
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        enumerated:
          - WATER
          - FAT
          - NONE
        paragraph: para_834ec7c9-d288-43ba-b556-0d4a83753830
      - keyword: SpatialPresaturation
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        defined:
          - SLAB
          - NONE
        paragraph: para_7378fddf-d620-401d-9855-2b2f66f972f6
      - keyword: PartialFourier
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_e1abcae2-f491-4012-be28-2e0ca9aec240
      - keyword: PartialFourierDirection
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" and PartialFourier == "YES"
        otherwise: FrameType[1] == "DERIVED" and PartialFourier == "YES"
        sentence: 8dfac34a4a63
        enumerated:
          - PHASE
          - FREQUENCY
          - SLICE_SELECT
          - COMBINATION
        paragraph: para_f5c33df7-1889-4d67-b1f2-9a1d7df512af
      - keyword: ParallelAcquisition
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_a875c78d-b3c0-49fa-8b57-8742e51a1696
      - keyword: ParallelAcquisitionTechnique
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" and ParallelAcquisition == "YES"
        otherwise: FrameType[1] == "DERIVED" and ParallelAcquisition == "YES"
        sentence: 3d4190b796a0
        defined:
          - PILS
          - SENSE
          - SMASH
          - OTHER
        paragraph: para_55c18193-5d0e-4cb2-bf12-e1e5be43b136
      - keyword: ParallelReductionFactorInPlane
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" and ParallelAcquisition == "YES"
        otherwise: FrameType[1] == "DERIVED" and ParallelAcquisition == "YES"
        sentence: 3d4190b796a0
        paragraph: para_2a4bc72d-7bdb-4e0c-9e4b-4d5b2fd35763
      - keyword: ParallelReductionFactorOutOfPlane
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" and ParallelAcquisition == "YES"
        otherwise: FrameType[1] == "DERIVED" and ParallelAcquisition == "YES"
        sentence: 3d4190b796a0
        paragraph: para_e999d377-a9c3-4752-b155-79dba14ee43a
      - keyword: ParallelReductionFactorSecondInPlane
        type: 1C
        required_if: iod(mr_spectroscopy) and frame.FrameType[1] == "ORIGINAL" and ParallelAcquisition == "YES"
        otherwise: (frame.FrameType[1] == "DERIVED" or not iod(mr_spectroscopy)) and ParallelAcquisition == "YES"
        sentence: 3c5e3c9d8280
        origin: reading
        paragraph: para_81a88b70-e918-4bae-9cff-e9fc8f9ce731
