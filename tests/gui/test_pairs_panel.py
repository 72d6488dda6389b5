from driving import command, keep_picture, look_at_all, settle
from parts import hub_on_shaft, ring, solid

from toleranceworkbench import model


def test_distant_pairs_are_shown_on_request(doc):
    model.add_fit(*hub_on_shaft(doc), "H7/g6")
    solid(doc, ring(110, 70, 10, 60), "Cover")
    solid(doc, ring(70, 39.5, 10, 80), "Collar")
    look_at_all()
    panel = command("FindFits")
    assert panel.summary.text() == "Pairs: 2, without a fit: 1"
    assert (panel.tree.topLevelItemCount(), panel.distant.text()) == (2, "Show distant pairs (1)")
    panel.distant.click()
    settle()
    assert panel.tree.topLevelItem(2).text(0).endswith("⌀70 stands clear of a shaft ⌀40")
    panel.tree.setCurrentItem(panel.tree.topLevelItem(2))
    keep_picture("find-fits-distant")
    assert not panel.buttons[0].isEnabled()
