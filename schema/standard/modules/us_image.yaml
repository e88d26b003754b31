# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: US Image
table: C.8-18
section: C.8.5.6
attributes:
  - keyword: SamplesPerPixel
    type: 1
    paragraph: para_44f84f2d-56a2-40dc-8c25-562be70c537b
  - keyword: PhotometricInterpretation
    type: 1
    defined:
      - MONOCHROME2
      - PALETTE COLOR
      - RGB
      - YBR_FULL
      - YBR_FULL_422
      - YBR_RCT
      - YBR_ICT
      - YBR_PARTIAL_420
    paragraph: para_18d37967-e6a2-4372-9f6a-76469c290999
  - keyword: BitsAllocated
    type: 1
    paragraph: para_660229ac-b803-4907-8c6e-1341b7948c0e
  - keyword: BitsStored
    type: 1
    paragraph: para_fb3669fd-648c-43fb-8927-3ad41b4f379a
  - keyword: HighBit
    type: 1
    paragraph: para_dff2a6a2-ffb8-43f9-b5af-33ef113895ed
  - keyword: PlanarConfiguration
    type: 1C
    required_if: SamplesPerPixel > 1
    sentence: 33c416f48e9e
    paragraph: para_07f90ebc-a91a-45fd-90e5-746f376f3958
  - keyword: PixelRepresentation
    type: 1
    enumerated:
      - 0
    paragraph: para_108c03c6-7f11-4f68-add4-ce2780581128
  - keyword: FrameIncrementPointer
    type: 1C
    required_if: present(NumberOfFrames)
    sentence: 3480a934c366
    defined:
      - FrameTime
      - FrameTimeVector
    paragraph: para_0b17a744-41aa-4553-974c-67a9a479229c
  - keyword: ImageType
    type: 2
    value_sets:
      - defined:
          - ABDOMINAL
          - BREAST
          - CHEST
          - ENDOCAVITARY
          - ENDORECTAL
          - ENDOVAGINAL
          - EPICARDIAL
          - FETAL HEART
          - GYNECOLOGY
          - INTRACARDIAC
          - INTRAOPERATIVE
          - INTRAVASCULAR
          - MUSCULOSKELETAL
          - NEONATAL HEAD
          - OBSTETRICAL
          - OPHTHALMIC
          - PEDIATRIC
          - PELVIC
          - RETROPERITONEAL
          - SCROTAL
          - SMALL PARTS
          - TEE
          - THYROID
          - TRANSCRANIAL
          - TTE
          - US BIOPSY
          - VASCULAR
        position: 3
    paragraph: para_b9655f1f-b352-4fba-8078-f4053b3a9a12
  - keyword: LossyImageCompression
    type: 1C
    required_if: fact(lossy_compressed)
    otherwise: allowed
    sentence: a9d22de27302
    enumerated:
      - "00"
      - "01"
    paragraph: para_1caf0caf-9403-40a9-bb92-17415ff4f4b1
  - keyword: NumberOfStages
    type: 2C
    required_if: fact(staged_protocol)
    sentence: 4eed90818d10
    paragraph: para_4672a8fe-286c-45b9-9919-3339a6dc872b
  - keyword: NumberOfViewsInStage
    type: 2C
    required_if: fact(staged_protocol)
    sentence: 4eed90818d10
    paragraph: para_b8df02db-b707-468b-ad5c-dd2decc06019
  - keyword: RWaveTimeVector
    type: 3
    paragraph: para_f2671891-f51e-4aed-8959-d5cb5abdd65c
  - keyword: UltrasoundColorDataPresent
    type: 3
    enumerated:
      - 0
      - 1
    paragraph: para_3bf25920-67dd-47f8-a65d-5c97f4c34762
  - keyword: StageName
    type: 3
    paragraph: para_dbcc008d-dd10-44d6-b613-7bcad94791ee
  - keyword: StageCodeSequence
    type: 3
    items: 1-n
    paragraph: para_a44a670d-b61d-4900-bf7d-6c87f0c41f01
    attributes:
      - include: code_sequence
        paragraph: para_f81e4088-3bdf-4316-83eb-cec2f17a474c
  - keyword: StageNumber
    type: 3
    paragraph: para_1525ca76-2434-462d-a268-60bf67d2bb63
  - keyword: ViewName
    type: 3
    paragraph: para_f1c86e4c-ffa5-4e4c-b8fb-7b481c3f52e8
  - keyword: ViewNumber
    type: 3
    paragraph: para_315e2959-0aef-4c3f-88d5-c67b3aaa83f2
  - keyword: NumberOfEventTimers
    type: 3
    paragraph: para_74a58444-fd97-4bdd-9d7a-9c9ec414cf4a
  - keyword: EventElapsedTimes
    type: 3
    paragraph: para_ee0179d2-cc2f-4bbd-83b0-ab6e22698eea
  - keyword: EventTimerNames
    type: 3
    paragraph: para_ca9f6596-bb68-4850-8844-d94e444a016e
  - include: general_anatomy_optional
    paragraph: para_0e38dcdb-c7a3-4a6b-ad74-078b99332f84
  - include: optional_view_and_slice_progression_direction
    paragraph: para_f7ed2711-1bdf-475c-8582-10abfff1d542
  - keyword: AcquisitionDateTime
    type: 1C
    required_if: Modality == "IVUS"
    otherwise: allowed
    sentence: 0f1f5cb97bb3
    paragraph: para_ae76793d-37cb-43dd-9090-a6f206312b26
  - keyword: TriggerTime
    type: 3
    paragraph: para_482ec371-cbfb-45fb-8db3-ff1df0992d8c
  - keyword: NominalInterval
    type: 3
    paragraph: para_c76fc150-9462-4119-9944-45d6d4a08e23
  - keyword: BeatRejectionFlag
    type: 3
    enumerated:
      - "Y"
      - "N"
    paragraph: para_7593ab0c-92c0-40b1-8d0a-e0690039c9b4
  - keyword: LowRRValue
    type: 3
    paragraph: para_eb979552-ad71-44a4-91d1-8142f9523bab
  - keyword: HighRRValue
    type: 3
    paragraph: para_1e13d142-a87f-445c-897e-ee9a3982e5bc
  - keyword: HeartRate
    type: 3
    paragraph: para_fd4dcea0-ec1d-4172-9628-97134687149c
  - keyword: IVUSAcquisition
    type: 1C
    required_if: Modality == "IVUS"
    sentence: 8b4628a1958b
    defined:
      - MOTOR_PULLBACK
      - MANUAL_PULLBACK
      - SELECTIVE
      - GATED_PULLBACK
    paragraph: para_919e6737-a65e-4d01-917e-4c5bbd9472a2
  - keyword: IVUSPullbackRate
    type: 1C
    required_if: IVUSAcquisition == "MOTOR_PULLBACK"
    sentence: 00ba17bd9809
    paragraph: para_bf3fdeb3-6ae4-42c6-bd77-912cd3079bc4
  - keyword: IVUSGatedRate
    type: 1C
    required_if: IVUSAcquisition == "GATED_PULLBACK"
    sentence: 43883699de2b
    paragraph: para_dd740d59-385b-4d5a-bbb0-a8c016bd636e
  - keyword: IVUSPullbackStartFrameNumber
    type: 1C
    required_if: IVUSAcquisition in ("MOTOR_PULLBACK", "GATED_PULLBACK")
    sentence: b1dec5b4f1ce
    paragraph: para_3e3ee0b9-fedb-4076-b134-faae901defe7
  - keyword: IVUSPullbackStopFrameNumber
    type: 1C
    required_if: IVUSAcquisition in ("MOTOR_PULLBACK", "GATED_PULLBACK")
    sentence: b1dec5b4f1ce
    paragraph: para_cea9448d-a988-49cb-9523-0be85df860ad
  - keyword: LesionNumber
    type: 3
    paragraph: para_dbf26816-53b4-475e-a054-e2e9220e35c7
  - keyword: OutputPower
    type: 3
    paragraph: para_0b5fe3a5-edcc-427e-98a3-88d7f1a3a74c
  - keyword: TransducerData
    type: 3
    paragraph: para_7aaeacba-50ef-41f7-bdc3-e5e5d76b6f1d
  - keyword: TransducerIdentificationSequence
    type: 3
    items: 1
    paragraph: para_7084184b-57f5-4372-896b-c32820e27eb6
    attributes:
      - include: device_identification
        paragraph: para_3874fbe4-b5fa-4a27-9e31-26145a882b03
  - keyword: TransducerType
    type: 3
    defined:
      - SECTOR_PHASED
      - SECTOR_MECH
      - SECTOR_ANNULAR
      - LINEAR
      - CURVED LINEAR
      - SINGLE CRYSTAL
      - SPLIT XTAL CWD
      - IV_PHASED
      - IV_ROT XTAL
      - IV_ROT MIRROR
      - ENDOCAV_PA
      - ENDOCAV_MECH
      - ENDOCAV_CLA
      - ENDOCAV_AA
      - ENDOCAV_LINEAR
      - VECTOR_PHASED
    paragraph: para_9dc09fa6-caa6-4954-830b-bc91d9dd9106
  - keyword: FocusDepth
    type: 3
    paragraph: para_925ba6c6-1e42-4d81-aceb-c2edbf67939b
  - keyword: ProcessingFunction
    type: 3
    paragraph: para_ff6c7a1e-086f-4070-96b1-5dc4ceac69e7
  - keyword: MechanicalIndex
    type: 3
    paragraph: para_6507614c-f5ec-4137-ae9a-da805ab37d9f
  - keyword: BoneThermalIndex
    type: 3
    paragraph: para_4d26a531-8060-48b7-991a-904773644939
  - keyword: CranialThermalIndex
    type: 3
    paragraph: para_b22c909f-1b23-4211-8e89-2a2f07b93d8f
  - keyword: SoftTissueThermalIndex
    type: 3
    paragraph: para_bb566d3e-2abe-4c0e-983a-31688797ec01
  - keyword: SoftTissueFocusThermalIndex
    type: 3
    paragraph: para_a06b3258-6b05-4453-b4b1-0655835f6ab7
  - keyword: SoftTissueSurfaceThermalIndex
    type: 3
    paragraph: para_aa0fed67-0f62-4710-9fec-94f59970e3d1
  - keyword: DepthOfScanField
    type: 3
    paragraph: para_cb0fda0d-9e6e-47b5-b5a7-4e82477cbdb8
  - keyword: OverlaySubtype
    type: 1C
    required_if: present(top.OverlayRows) and fact(overlay_marks_region)
    otherwise: allowed
    sentence: b411b710625d
    origin: reading
    defined:
      - ACTIVE 2D/BMODE IMAGE AREA
      - ACTIVE VOLUME FLOW IMAGE AREA
    paragraph: para_0137fdee-d32b-4f71-bfcb-0cb5e4bbfb37
