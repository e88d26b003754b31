# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Beam Limiting Device Position
table: C.8.8.27-1
section: C.8.8.27
attributes:
  - keyword: BeamLimitingDevicePositionSequence
    type: 1C
    required_if: (item_number() == 1 and (present(parent.IonBeamLimitingDeviceSequence) or present(parent.BeamLimitingDeviceLeafPairsSequence))) or any(any(any(a.RTBeamLimitingDeviceType == b.RTBeamLimitingDeviceType and whole(a.LeafJawPositions) != whole(b.LeafJawPositions) for c in parent.IonControlPointSequence for b in c.BeamLimitingDevicePositionSequence) for a in d.BeamLimitingDevicePositionSequence) for d in parent.IonControlPointSequence if number_of(d) == 1) or any(any(any(a.RTBeamLimitingDeviceType == b.RTBeamLimitingDeviceType and whole(a.LeafJawPositions) != whole(b.LeafJawPositions) for c in parent.IonControlPointDeliverySequence for b in c.BeamLimitingDevicePositionSequence) for a in d.BeamLimitingDevicePositionSequence) for d in parent.IonControlPointDeliverySequence if number_of(d) == 1) or fact(beam_setting_changes)
    sentence: 37ff60dcdc56
    origin: reading
    items: 1-n
    paragraph: para_6b02afa5-54f4-4e2e-90c4-cf085f673768
    attributes:
      - keyword: RTBeamLimitingDeviceType
        type: 1
        enumerated:
          - X
          - "Y"
          - ASYMX
          - ASYMY
          - MLCX
          - MLCY
        paragraph: para_6827b746-1587-46ae-a45f-98fba024ea49
      - keyword: LeafJawPositions
        type: 1
        paragraph: para_239c412b-5794-461b-bc2d-e18d15859142
