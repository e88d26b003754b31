# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Performed Storage
table: C.34.14-1
section: C.34.14
attributes:
  - keyword: StorageProtocolElementSequence
    type: 1
    items: 1-n
    paragraph: para_94e4b479-a2be-442e-89e0-9a153dc46d3d
    attributes:
      - include: protocol_element_identification
        paragraph: para_f2e5699c-5e71-4c49-8bf6-76c3b6752df7
      - keyword: SourceAcquisitionProtocolElementNumber
        type: 1C
        required_if: absent(SourceReconstructionProtocolElementNumber)
        sentence: 292e6ca0d673
        paragraph: para_a94389e3-bd28-403d-b698-5ad3c635b522
      - keyword: SourceReconstructionProtocolElementNumber
        type: 1C
        required_if: absent(SourceAcquisitionProtocolElementNumber)
        sentence: 5d08889e3394
        paragraph: para_7295ade4-fc33-4c36-ad75-f2dfc8affc9b
      - keyword: SourceAcquisitionBeamNumber
        type: 1C
        required_if: top.SOPClassUID in ("1.2.840.10008.5.1.4.1.1.200.2", "1.2.840.10008.5.1.4.1.1.200.8") and present(SourceAcquisitionProtocolElementNumber) and fact(some_beams_stored)
        sentence: bd6c6e506db4
        origin: reading
        paragraph: para_b4e16c89-f7d7-4e34-b344-4123ae870cd8
      - keyword: ReferencedSOPClassUID
        type: 1C
        required_if: any(not any(x.ProtocolElementNumber == v for x in top.AcquisitionProtocolElementSequence) for v in values(item.SourceAcquisitionProtocolElementNumber)) or any(not any(x.ProtocolElementNumber == v for x in top.ReconstructionProtocolElementSequence) for v in values(item.SourceReconstructionProtocolElementNumber)) or fact(element_in_other_instance)
        sentence: 128663ab04a2
        origin: reading
        enumerated:
          - 1.2.840.10008.5.1.4.1.1.200.2
          - 1.2.840.10008.5.1.4.1.1.200.8
        paragraph: para_ae9da3ca-ac4f-4427-af90-afc4889dd5f1
      - keyword: ReferencedSOPInstanceUID
        type: 1C
        required_if: any(not any(x.ProtocolElementNumber == v for x in top.AcquisitionProtocolElementSequence) for v in values(item.SourceAcquisitionProtocolElementNumber)) or any(not any(x.ProtocolElementNumber == v for x in top.ReconstructionProtocolElementSequence) for v in values(item.SourceReconstructionProtocolElementNumber)) or fact(element_in_other_instance)
        sentence: 128663ab04a2
        origin: reading
        paragraph: para_386f0100-3bda-459f-81b2-75053c77feab
      - keyword: OutputInformationSequence
        type: 1
        items: 1-n
        paragraph: para_06660fbb-fc6f-450b-906a-53495cdf8d2b
        attributes:
          - include: storage
            paragraph: para_fa679e00-8913-4aab-887d-2a927fbc01da
