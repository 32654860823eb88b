<?xml version='1.0' encoding='UTF-8'?>
<viewsettings>
    <scheme name="real world"/>
    <viewport zoom="118.181818" x="130" y="130"/>
    <delay value="50"/>
</viewsettings>
