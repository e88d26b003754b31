# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: NM Multi-frame
table: C.8-7
section: C.8.4.8
attributes:
  - keyword: FrameIncrementPointer
    type: 1
    paragraph: para_56b543f7-b96b-4a52-be4b-72dff8c52120
  - keyword: EnergyWindowVector
    type: 1C
    required_if: FrameIncrementPointer == tag(EnergyWindowVector)
    sentence: cb16efc5dea6
    paragraph: para_2d6e0c23-e77d-4e05-9a55-0fff9653c05e
  - keyword: NumberOfEnergyWindows
    type: 1
    paragraph: para_9306440e-9168-4a77-8abb-c14291928c7e
  - keyword: DetectorVector
    type: 1C
    required_if: FrameIncrementPointer == tag(DetectorVector)
    sentence: a201a8dad8cf
    paragraph: para_39da10dd-7acf-4928-b2cd-15a19d272cd6
  - keyword: NumberOfDetectors
    type: 1
    paragraph: para_bc061650-c691-40ba-975e-a989132c0df0
  - keyword: PhaseVector
    type: 1C
    required_if: FrameIncrementPointer == tag(PhaseVector)
    sentence: 93992ea2df9f
    paragraph: para_9ff1680e-d45f-4d72-ab81-28b56b92088a
  - keyword: NumberOfPhases
    type: 1C
    required_if: FrameIncrementPointer == tag(PhaseVector)
    sentence: 93992ea2df9f
    paragraph: para_7e602f10-3f25-4705-930e-18eb625a5f6c
  - keyword: RotationVector
    type: 1C
    required_if: FrameIncrementPointer == tag(RotationVector)
    sentence: ca310abdcdc7
    paragraph: para_275ce348-85ce-4636-abc8-a2e96bdba517
  - keyword: NumberOfRotations
    type: 1C
    required_if: ImageType[3] in ("TOMO", "GATED TOMO", "RECON TOMO", "RECON GATED TOMO")
    sentence: 44d8a4e786ac
    paragraph: para_9d118614-537d-4542-a4b9-adaac6777c21
  - keyword: RRIntervalVector
    type: 1C
    required_if: FrameIncrementPointer == tag(RRIntervalVector)
    sentence: a11d9d4a380d
    paragraph: para_fab8a571-75e6-4f67-907f-34a254ca520d
  - keyword: NumberOfRRIntervals
    type: 1C
    required_if: FrameIncrementPointer == tag(RRIntervalVector)
    sentence: a11d9d4a380d
    paragraph: para_e5398ed2-43c3-47b4-902f-0b8bd356b353
  - keyword: TimeSlotVector
    type: 1C
    required_if: FrameIncrementPointer == tag(TimeSlotVector)
    sentence: df7ed4c125e2
    paragraph: para_da4a835d-dc75-4df8-a7b2-afe834b8f23d
  - keyword: NumberOfTimeSlots
    type: 1C
    required_if: FrameIncrementPointer == tag(TimeSlotVector)
    sentence: df7ed4c125e2
    paragraph: para_5c56088e-c464-4e26-a1da-5c4414848e78
  - keyword: SliceVector
    type: 1C
    required_if: FrameIncrementPointer == tag(SliceVector)
    sentence: 360aa35affcb
    paragraph: para_6a11306f-ea39-4bf0-bb15-b68d93d3e080
  - keyword: NumberOfSlices
    type: 1C
    required_if: FrameIncrementPointer == tag(SliceVector)
    sentence: 360aa35affcb
    paragraph: para_bbc510d7-077e-4d70-beb6-cfa19e540de7
  - keyword: AngularViewVector
    type: 1C
    required_if: FrameIncrementPointer == tag(AngularViewVector)
    sentence: b49eb991ca98
    paragraph: para_bdc4770d-0b9d-49d1-95a3-f458c9ed0206
  - keyword: TimeSliceVector
    type: 1C
    required_if: FrameIncrementPointer == tag(TimeSliceVector)
    sentence: 48fb1a1f7cef
    paragraph: para_b2854cbb-4815-4817-a683-2623430a3f22
