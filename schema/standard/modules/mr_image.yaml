# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: MR Image
table: C.8-4
section: C.8.3.1
attributes:
  - keyword: ImageType
    type: 1
    value_sets:
      - defined:
          - DENSITY MAP
          - DIFFUSION MAP
          - IMAGE ADDITION
          - MODULUS SUBTRACT
          - MPR
          - OTHER
          - PHASE MAP
          - PHASE SUBTRACT
          - PROJECTION IMAGE
          - T1 MAP
          - T2 MAP
          - VELOCITY MAP
        position: 3
    paragraph: para_95a697d2-c99d-4d4a-b277-a82acf6543e7
  - keyword: SamplesPerPixel
    type: 1
    enumerated:
      - 1
    paragraph: para_8a02bc1c-b66d-4ae4-b05e-070f5e5f59ac
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME1
      - MONOCHROME2
    paragraph: para_fe22bd0e-4090-413e-ab1b-da8d9452a658
  - keyword: BitsAllocated
    type: 1
    enumerated:
      - 16
    paragraph: para_b44bf49f-2120-4fe3-aa24-de26692726a1
  - keyword: BitsStored
    type: 1
    paragraph: para_026e4388-294c-4947-b7d6-ed5704795526
  - keyword: HighBit
    type: 1
    checks:
      - require: this == BitsStored - 1
        sentence: 0110e74be3a5
    paragraph: para_d72483d0-e11f-4599-9469-c23f8f6b0c78
  - keyword: ScanningSequence
    type: 1
    enumerated:
      - SE
      - IR
      - GR
      - EP
      - RM
    paragraph: para_f072f752-2fac-4f57-9dc3-eec407759d66
  - keyword: SequenceVariant
    type: 1
    defined:
      - SK
      - MTC
      - SS
      - TRSS
      - SP
      - MP
      - OSP
      - NONE
    paragraph: para_84bbecdb-abb4-4ebb-930e-6ac7801600d5
  - keyword: ScanOptions
    type: 2
    defined:
      - PER
      - RG
      - CG
      - PPG
      - FC
      - PFF
      - PFP
      - SP
      - FS
    paragraph: para_a18922fe-75dd-4cc9-bc9d-415c051f36bc
  - keyword: MRAcquisitionType
    type: 2
    enumerated:
      - 2D
      - 3D
    paragraph: para_c34691e1-d5f5-4c91-b734-6bb4e01a897d
  - keyword: RepetitionTime
    type: 2C
    required_if: SequenceVariant == "SK" or ScanningSequence != "EP"
    otherwise: allowed
    sentence: 930f33020a1d
    paragraph: para_66151a9d-9beb-4b46-bc29-225eb60ea30f
  - keyword: EchoTime
    type: 2
    paragraph: para_fec05a06-dc80-476e-9e35-02957020afa1
  - keyword: EchoTrainLength
    type: 2
    paragraph: para_7ee673fa-af5d-425a-9dcc-1ce8952ffc77
  - keyword: InversionTime
    type: 2C
    required_if: ScanningSequence == "IR"
    sentence: ecb6a4d890ca
    paragraph: para_aade7454-0dfd-4726-8f72-6c3fc4363438
  - keyword: TriggerTime
    type: 2C
    required_if: ScanOptions in ("CG", "PPG") or (not (has_value(ScanOptions) and all(v in ("PER", "RG", "FC", "PFF", "PFP", "SP", "FS") for v in values(ScanOptions))) and fact(cardiac_gating))
    sentence: 55f8a9b28e6d
    origin: reading
    paragraph: para_e3766f68-d8fd-4704-839f-bb2fe37261fb
  - keyword: SequenceName
    type: 3
    paragraph: para_fc701305-cabf-456f-8523-a081f4377e65
  - keyword: AngioFlag
    type: 3
    enumerated:
      - "Y"
      - "N"
    paragraph: para_9c2a43bd-ef24-4bd8-bca8-caf53d287594
  - keyword: NumberOfAverages
    type: 3
    paragraph: para_db66682f-a34f-4ed4-a48d-a32853e0b70d
  - keyword: ImagingFrequency
    type: 3
    paragraph: para_910de1c9-9b75-448b-8a3c-66c72a1815c8
  - keyword: ImagedNucleus
    type: 3
    paragraph: para_94e373ef-a5c5-4c19-b8a6-5ebf50918636
  - keyword: EchoNumbers
    type: 3
    paragraph: para_d01b0064-3cb2-422c-b1b3-30b2a766bf63
  - keyword: MagneticFieldStrength
    type: 3
    paragraph: para_7093c243-45d1-4080-b6a7-ced5f4e64890
  - keyword: NumberOfPhaseEncodingSteps
    type: 3
    paragraph: para_a104fc36-acba-4301-b338-1e4de6d03395
  - keyword: PercentSampling
    type: 3
    paragraph: para_8f9b01b1-e725-4284-9ec9-fc4a768b9f84
  - keyword: PercentPhaseFieldOfView
    type: 3
    paragraph: para_3fd8a34c-f561-44c1-bca4-f6df433e3fe7
  - keyword: PixelBandwidth
    type: 3
    paragraph: para_5d91090d-2eb2-4b1c-a8e4-2cc10f8fefcd
  - keyword: NominalInterval
    type: 3
    paragraph: para_74d56676-fcd2-4414-8ddb-0078589b21c8
  - keyword: BeatRejectionFlag
    type: 3
    enumerated:
      - "Y"
      - "N"
    paragraph: para_154034ee-41af-46e1-8f5b-a8a40c2230d0
  - keyword: LowRRValue
    type: 3
    paragraph: para_8a319792-1fce-4bdf-8898-753be17e681b
  - keyword: HighRRValue
    type: 3
    paragraph: para_97b1b1db-ab35-4690-ade4-3a88797dcb21
  - keyword: IntervalsAcquired
    type: 3
    paragraph: para_0f823ec4-c033-4336-9e94-8d67ce5318a1
  - keyword: IntervalsRejected
    type: 3
    paragraph: para_069a9ea2-62e0-4e33-8adb-e5b2f44306b0
  - keyword: PVCRejection
    type: 3
    paragraph: para_ae476acc-37ae-4eca-afdb-a73b811a855f
  - keyword: SkipBeats
    type: 3
    paragraph: para_55fb89d9-1ca0-461a-a576-63c6338af426
  - keyword: HeartRate
    type: 3
    paragraph: para_59bec528-e0fd-4ddd-bb8d-4adb16959974
  - keyword: CardiacNumberOfImages
    type: 3
    paragraph: para_7e5ef0f9-4810-4a16-81e9-629bd4ff8ec2
  - keyword: TriggerWindow
    type: 3
    paragraph: para_91dd4ef3-b782-4872-9faa-b44081e7f874
  - keyword: ReconstructionDiameter
    type: 3
    paragraph: para_1c1145e0-9bef-451a-aa36-3158f741ef32
  - keyword: ReceiveCoilName
    type: 3
    paragraph: para_9357e90a-b421-403e-8945-3124982de34a
  - keyword: TransmitCoilName
    type: 3
    paragraph: para_6a2f7e3e-58a2-41cb-9500-401243c3aa64
  - keyword: AcquisitionMatrix
    type: 3
    paragraph: para_13f25925-770c-44e3-b218-4c01b94ae3f4
  - keyword: InPlanePhaseEncodingDirection
    type: 3
    enumerated:
      - ROW
      - COL
    paragraph: para_7a52df05-20de-4204-8926-f9a87cc0a5cf
  - keyword: FlipAngle
    type: 3
    paragraph: para_dd4b8dad-6fa5-4f4b-80c5-c1536a71b84f
  - keyword: SAR
    type: 3
    paragraph: para_287f5a54-ef83-4a65-ad08-935587a0edfc
  - keyword: VariableFlipAngleFlag
    type: 3
    enumerated:
      - "Y"
      - "N"
    paragraph: para_3daa5be1-d7d3-486c-9ee7-0fede9435d02
  - keyword: dBdt
    type: 3
    paragraph: para_24beee86-5578-40a1-bcb2-158649962164
  - keyword: TemporalPositionIdentifier
    type: 3
    paragraph: para_6dbf65a4-1f1a-4de1-9a05-b17a583a6330
  - keyword: NumberOfTemporalPositions
    type: 3
    paragraph: para_f8fc0f76-a9aa-40b8-8f13-42b02c57bae4
  - keyword: TemporalResolution
    type: 3
    paragraph: para_914a55d1-dfd4-402c-882a-803605d23e3d
  - include: general_anatomy_optional
    paragraph: para_ecbca8a1-1921-481c-8488-5944cf1fc9f5
  - include: optional_view_and_slice_progression_direction
    paragraph: para_8c28ae2c-01fb-4cb0-af93-8f6254a44d23
  - include: rt_equipment_mapping_and_plan_reference
    paragraph: para_0ea03ec1-5f49-49fc-9b92-258504336167
  - keyword: B1rms
    type: 3
    paragraph: para_843fc184-3545-4745-8203-78d6aea232bd
